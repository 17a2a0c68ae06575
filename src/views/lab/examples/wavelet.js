// Zhao et al. (2026), with J = 4
const LEVELS = 5;

function randomise(x, epsilon, random) {
  const level = Math.floor(random() * LEVELS);
  const { cells, marks, keep } = plan(level, epsilon);
  const half = Math.floor(x * 2 * cells);
  const own = Math.min(half >> 1, cells - 1);
  const sign = half === 2 * own ? 1 : -1;

  const signs = new Array(cells).fill(0);
  const flip = keep * Math.exp(-epsilon);
  const draw = random();
  if (draw < keep) signs[own] = sign;
  else if (draw < keep + flip) signs[own] = -sign;

  let left = marks - Math.abs(signs[own]);
  let free = cells - 1;
  for (let k = 0; k < cells; k++) {
    if (k === own) continue;
    if (random() < left / free) {
      signs[k] = random() < 0.5 ? 1 : -1;
      left--;
    }
    free--;
  }
  return [level, ...signs];
}

function plan(level, epsilon) {
  const cells = 2 ** level;
  const odds = Math.exp(epsilon);
  const best = Math.ceil((2 * cells) / (odds - 1));
  const marks = Math.min(best, cells);
  const all = marks * (odds - 1) + 2 * cells;
  return { cells, marks, keep: (marks * odds) / all };
}

// Splits each cell's share between its two halves.
function estimate(reports, epsilon) {
  let shares = [1];
  for (let level = 0; level < LEVELS; level++) {
    const group = reports.filter((r) => r[0] === level);
    const { keep } = plan(level, epsilon);
    const signal = keep * (1 - Math.exp(-epsilon));
    shares = shares.flatMap((share, k) => {
      let sum = 0;
      for (const report of group) sum += report[k + 1];
      const raw = sum / signal / (group.length || 1);
      const gap = Math.max(-share, Math.min(share, raw));
      return [(share + gap) / 2, (share - gap) / 2];
    });
  }
  return shares;
}
