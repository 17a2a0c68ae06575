// Wang et al. (2019)
function randomise(x, epsilon, random) {
  const odds = Math.exp(epsilon / 2);
  const limit = (odds + 1) / (odds - 1);
  const width = limit - 1;
  const left = -limit + x * (limit + 1);
  if (random() < odds / (odds + 1))
    return left + random() * width;
  const far = -limit + random() * (limit + 1);
  return far < left ? far : far + width;
}
