function randomise(x, epsilon, random) {
  const scale = 1 / epsilon;
  const size = -scale * Math.log(random());
  return random() < 0.5 ? x + size : x - size;
}
