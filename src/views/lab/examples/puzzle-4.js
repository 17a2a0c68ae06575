function randomise(x, epsilon, random) {
  const cells = 8;
  const marks = 3;
  const odds = Math.exp(epsilon);
  const flip = marks / (marks * (odds - 1) + 2 * cells);
  const keep = flip * odds;

  const half = Math.floor(x * 2 * cells);
  const own = Math.min(half >> 1, cells - 1);
  const sign = half === 2 * own ? 1 : -1;

  const signs = new Array(cells).fill(0);
  const draw = random();
  if (draw < keep) signs[own] = sign;
  else if (draw < keep + flip) signs[own] = -sign;

  let left = marks - Math.abs(signs[own]);
  while (left > 0) {
    const k = Math.floor(random() * cells);
    if (k === own || signs[k] !== 0) continue;
    signs[k] = 1;
    left--;
  }
  return signs;
}
