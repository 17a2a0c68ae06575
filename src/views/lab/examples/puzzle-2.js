function randomise(x, epsilon, random) {
  const centred = 2 * x - 1;
  const size = -Math.log(random()) / epsilon;
  const noise = random() < 0.5 ? size : -size;
  return centred + noise;
}
