/**
 * The waves size_k·cos(πkx), k = 1, 2…, at points that lie evenly about x = ½. They take most of the sampler's time, so
 * only the left half is computed: on the right, the even waves repeat it and the odd ones change sign.
 */
export class Waves {
  readonly count: number;
  private readonly points: number;
  /** For each point of the left half, every wave in turn. */
  private readonly table: Float64Array;

  constructor(points: Float64Array, sizes: number[]) {
    this.count = sizes.length;
    this.points = points.length;
    const left = Array.from(points.subarray(0, Math.ceil(points.length / 2)));
    // A middle point is its own mirror image, and so is met twice.
    const rows = left.map((x, i) =>
      sizes.map(
        (size, k) => (2 * i + 1 === points.length ? 0.5 : 1) * size * Math.cos(Math.PI * (k + 1) * x),
      ),
    );
    this.table = Float64Array.from(rows.flat());
  }

  /** Adds the waves to the values, each times its factor. The factors start at `first`. */
  addTo(values: Float64Array, factors: Float64Array, first: number): void {
    const { count, table } = this;
    for (let i = 0, mirror = this.points - 1, row = 0; i <= mirror; i++, mirror--, row += count) {
      let odd = 0;
      let even = 0;
      for (let k = 0; k < count; k += 2) odd += factors[first + k] * table[row + k];
      for (let k = 1; k < count; k += 2) even += factors[first + k] * table[row + k];
      values[i] += even + odd;
      values[mirror] += even - odd;
    }
  }

  /** Writes each wave's inner product with the values, from `first` on. */
  project(values: Float64Array, products: Float64Array, first: number): void {
    const { count, table } = this;
    for (let k = 0; k < count; k++) {
      const sign = k & 1 ? 1 : -1;
      let total = 0;
      for (let i = 0, mirror = this.points - 1; i <= mirror; i++, mirror--)
        total += (values[i] + sign * values[mirror]) * table[i * count + k];
      products[first + k] = total;
    }
  }
}
