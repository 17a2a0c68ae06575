const TABLE_SIZE = 1 << 14;
const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

function stirling(x: number): number {
  return (x + 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + (1 / 12 - 1 / (360 * x * x)) / x;
}

const table = new Float64Array(TABLE_SIZE);
for (let x = 2; x < TABLE_SIZE; x++) table[x] = x < 256 ? table[x - 1] + Math.log(x) : stirling(x);

export function logFactorial(x: number): number {
  return x < TABLE_SIZE ? table[x] : stirling(x);
}

/**
 * log((x + step)! / x!). Near 10⁹ the two logarithms agree in their first ten digits, so the difference
 * is expanded around the midpoint instead; the first term left out is below 10⁻¹¹.
 */
export function logFactorialRatio(x: number, step: number): number {
  if (x < TABLE_SIZE && x + step < TABLE_SIZE) return table[x + step] - table[x];
  const middle = x + (step + 1) / 2;
  const inverse = 1 / (middle * middle);
  const spread = step * step * inverse;
  if (spread > 1e-4) return logFactorial(x + step) - logFactorial(x);
  return step * (Math.log(middle) - (spread - inverse) / 24 - spread * spread * (1 / 320 + spread / 2688));
}

/** The bits needed to name m of d things. */
export function log2Choose(d: number, m: number): number {
  return (logFactorial(d) - logFactorial(m) - logFactorial(d - m)) / Math.LN2;
}
