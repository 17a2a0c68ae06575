/** The non-decreasing sequence nearest to the values in squared error, by pooling adjacent violators. */
export function isotonic(values: Float64Array): Float64Array {
  const pools: { mean: number; size: number }[] = [];
  for (const value of values) {
    let pool = { mean: value, size: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      const size = last.size + pool.size;
      pool = { mean: (last.mean * last.size + pool.mean * pool.size) / size, size };
      pools.pop();
    }
    pools.push(pool);
  }
  const fitted = new Float64Array(values.length);
  let start = 0;
  for (const { mean, size } of pools) fitted.fill(mean, start, (start += size));
  return fitted;
}
