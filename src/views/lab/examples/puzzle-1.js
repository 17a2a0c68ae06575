function randomise(x, epsilon, random) {
  const bins = 16;
  const own = Math.min(Math.floor(x * bins), bins - 1);
  const odds = Math.exp(epsilon);
  if (random() < odds / (odds + 1)) return own;
  const other = Math.floor(random() * (bins - 1));
  return other < own ? other : other + 1;
}
