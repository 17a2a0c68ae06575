/** Norm-Sub: shifts all values by one amount and cuts them off at 0, so that they add up to `total`. */
export function normSub(values: Float64Array, total = 1): Float64Array {
  const descending = values.toSorted().reverse();
  let shift = descending[0] - total;
  for (let kept = 1, keptSum = descending[0]; kept < values.length && descending[kept] > shift;) {
    keptSum += descending[kept++];
    shift = (keptSum - total) / kept;
  }
  return values.map((value) => Math.max(0, value - shift));
}
