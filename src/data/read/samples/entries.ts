// What the cells of a table of true values and reports stand for.
import type { Entry } from '../../../ldp/audit/report.ts';
import type { Line } from './lines.ts';

const NUMBER = /^[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DECIMAL_COMMA = /^[-+−]?\d+,\d+(e[-+]?\d+)?$/i;
/** As a number, a string of bits would lose its leading zeros or its last digits. */
const DIGIT_STRING = /^(0\d+|\d{16,})$/;
const NOT_FINITE = /^([-+]?(nan|inf|infinity)|#num!|#div\/0!)$/i;
/** How NumPy prints a number or a boolean inside a list. */
const NUMPY_SCALAR = /np\.\w+\(([^()]*)\)|np\.(True|False)_/g;
const LIST_ITEM = /'([^']*)'|"([^"]*)"|[^\s,]+/g;

export const isNotFinite = (text: string): boolean => NOT_FINITE.test(text);

/** Python shortens a long array as it prints it. */
export const isShortened = (texts: string[]): boolean => texts.length > 1 && texts.includes('...');

/** The entries of a report that is written as Python prints a list, in one cell or spilt over several. */
export function listIn(cells: string[]): string[] | undefined {
  if (!/^[[({]/.test(cells[0] ?? '') || !/[\])}]$/.test(cells[cells.length - 1])) return undefined;
  const inside = cells.join(',').replace(NUMPY_SCALAR, '$1$2').slice(1, -1);
  // Anything nested, such as an interval's name or a dictionary, stays a text.
  if (/[[\](){}:]/.test(inside)) return undefined;
  return [...inside.matchAll(LIST_ITEM)].map(([item, single, double]) => single ?? double ?? item);
}

/** Reads a cell of the given column. All of a column's cells are read alike, so that equal texts stay equal. */
export function entryReader(lines: Line[]): (text: string, column: number) => Entry {
  const digitColumns = new Set<number>();
  let mayHaveDecimalCommas = true;
  for (const { cells } of lines)
    cells.forEach((text, column) => {
      if (text.length < 2) return;
      if (DIGIT_STRING.test(text)) digitColumns.add(column);
      if (mayHaveDecimalCommas && /^[-+−]?\d*(\.\d|,\d+,)/.test(text)) mayHaveDecimalCommas = false;
    });
  return (text, column) => {
    if (digitColumns.has(column) && /^\d+$/.test(text)) return text;
    if (NUMBER.test(text) || (mayHaveDecimalCommas && DECIMAL_COMMA.test(text)))
      return Number(text.replace('−', '-').replace(',', '.'));
    return /^(true|false)$/i.test(text) ? /^t/i.test(text) : text;
  };
}
