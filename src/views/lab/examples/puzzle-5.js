function randomise(x, epsilon, random) {
  const draw = random() - 0.5;
  const tail = Math.max(1 - 2 * Math.abs(draw), 0.05);
  const size = -Math.log(tail) / epsilon;
  return x + Math.sign(draw) * size;
}
