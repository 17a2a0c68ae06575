function randomise(x, epsilon, random) {
  return x + random() - 0.5;
}
