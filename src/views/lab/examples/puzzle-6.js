const BINS = 8;
const stray = (epsilon) => 1 / (Math.exp(epsilon) + 1);

function randomise(x, epsilon, random) {
  const own = Math.min(Math.floor(x * BINS), BINS - 1);
  const chance = stray(epsilon);
  const bits = [];
  for (let k = 0; k < BINS; k++)
    bits.push(random() < chance ? 1 : 0);
  if (random() < 0.5) bits[own] = 1;
  return bits;
}

function estimate(reports, epsilon) {
  const chance = stray(epsilon);
  const shares = new Array(BINS).fill(0);
  for (const bits of reports)
    for (let k = 0; k < BINS; k++)
      shares[k] += bits[k] / reports.length;
  return normSub(
    shares.map((s) => (s - chance) / (0.5 - chance)),
  );
}
