function randomise(x, epsilon, random) {
  const bins = 4;
  const odds = Math.exp(epsilon);
  const honest = (odds - 1) / (odds - 1 + bins);
  const value = random() < honest ? x : random();
  return Math.floor(value * bins);
}
