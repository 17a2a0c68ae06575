export function faultOf(run) {
  try {
    run();
  } catch (error) {
    return error.fault;
  }
  throw new Error('It did not throw.');
}
