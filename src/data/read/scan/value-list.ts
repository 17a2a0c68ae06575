import { READ_LIMITS } from '../limits.ts';

const FIRST_CAPACITY = 2 ** 16;
/** The rest of the file may have a few more rows than its start predicts. */
const MARGIN = 1.05;
/** Where the prediction keeps falling short, growing by this much still makes copies rare. */
const LEAST_GROWTH = 1.2;

function resized(values: Float64Array, capacity: number): Float64Array {
  const larger = new Float64Array(capacity);
  larger.set(values);
  return larger;
}

/** A column's values as they are read, each with its count of people if the table has counts. */
export class ValueList {
  length = 0;
  private allValues: Float64Array = new Float64Array(FIRST_CAPACITY);
  private allCounts?: Float64Array;

  constructor(hasCounts: boolean) {
    if (hasCounts) this.allCounts = new Float64Array(FIRST_CAPACITY);
  }

  get values(): Float64Array {
    return this.allValues.subarray(0, this.length);
  }

  get counts(): Float64Array | undefined {
    return this.allCounts?.subarray(0, this.length);
  }

  /** Makes room for more values, and for all that the share of the file read so far predicts. */
  reserve(more: number, progress: number): void {
    const needed = this.length + more;
    if (needed <= this.allValues.length) return;
    const predicted = Math.min(READ_LIMITS.rows, (MARGIN * needed) / progress);
    const least = progress < 1 ? LEAST_GROWTH * needed : needed;
    const capacity = Math.ceil(Math.max(least, predicted));
    this.allValues = resized(this.allValues, capacity);
    this.allCounts &&= resized(this.allCounts, capacity);
  }

  push(value: number, count: number): void {
    if (this.allCounts) this.allCounts[this.length] = count;
    this.allValues[this.length++] = value;
  }

  /** `places` are in rising order. The later values move up, so that nothing is copied. */
  remove(places: number[]): void {
    places.forEach((place, removed) => {
      const next = places.at(removed + 1) ?? this.length;
      this.allValues.copyWithin(place - removed, place + 1, next);
      this.allCounts?.copyWithin(place - removed, place + 1, next);
    });
    this.length -= places.length;
  }
}
