import { greatestIndex } from 'd3-array';
import { NO_VALUES, ReadError } from './limits.ts';
import type { Column } from './table.ts';

const IDENTIFIER =
  /(^|[^\p{L}])(id|ids|uuid|index|idx|key|code|zip|postcode|fips|phone|serial|row|rank|no|nr|num|#|unnamed|year|kennziffer)($|[^\p{L}])/iu;
const CAMEL_CASE_ID = /\p{Ll}(ID|Id)\b/u;

function looksLikeIdentifier({ name, sampleValues: values, hasLeadingZeros, notation }: Column): boolean {
  if (notation.kind !== 'number' || !values.every(Number.isInteger)) return false;
  const isCounter = values.length > 2 && values.every((value, i) => i === 0 || value === values[i - 1] + 1);
  return isCounter || hasLeadingZeros || IDENTIFIER.test(name) || CAMEL_CASE_ID.test(name);
}

/** How likely a column is to be the measurement that someone came to look at. */
function merit(column: Column): number {
  const { sampleValues: values, sampleSize, notation } = column;
  if (values.length === 0) return -Infinity;
  const distinct = new Set(values).size;
  const penalties: [applies: boolean, size: number][] = [
    [values.length < sampleSize / 2, 16],
    [looksLikeIdentifier(column), 8],
    [distinct === 1, 4],
    [distinct < Math.min(20, values.length / 2), 3],
    [notation.kind === 'date', 2],
    [notation.kind === 'clock', 1],
  ];
  return -penalties.reduce((total, [applies, size]) => total + (applies ? size : 0), 0);
}

/** The first of the most promising columns. */
export function chooseColumn(columns: Column[]): number {
  const best = greatestIndex(columns, merit) ?? -1;
  if (!(columns[best]?.sampleValues.length > 0)) {
    throw new ReadError(NO_VALUES);
  }
  return best;
}
