// Li et al. (2020)
function randomise(x, epsilon, random) {
  const odds = Math.exp(epsilon);
  const reach =
    (epsilon * odds - odds + 1) /
    (2 * odds * (odds - 1 - epsilon));
  const near = 2 * reach * odds;
  if (random() < near / (near + 1))
    return x + (2 * random() - 1) * reach;
  const far = random();
  return far < x ? far - reach : far + reach;
}
