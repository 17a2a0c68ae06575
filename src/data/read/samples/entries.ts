// What the cells of a table of true values and reports stand for.
import type { Entry } from '../../../ldp/audit/report.ts';
import type { Line } from './lines.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DECIMAL_COMMA = /^[-+]?\d+,\d+(e[-+]?\d+)?$/i;
/** As a number, a string of bits would lose its leading zeros or its last digits. */
const DIGIT_STRING = /^(0\d+|\d{16,})$/;
const NOT_FINITE = /^([-+]?(nan|inf|infinity)|#num!|#div\/0!)$/i;
/** How NumPy prints a number or a boolean inside a list. */
const NUMPY_SCALAR = /np\.\w+\(([^()]*)\)|np\.(True|False)_/g;
const LIST_ITEM = /'([^']*)'|"([^"]*)"|[^\s,]+/g;

/** A spreadsheet may show −1.5 as (1.5) or 1.5-. */
const withLeadingMinus = (text: string): string => text.replace(/^\(([\d.]+)\)$|^([\d.]+)-$|^−/, '-$1$2');

export const isNotFinite = (text: string): boolean => NOT_FINITE.test(text);

/** Python shortens a long array as it prints it. */
export const isShortened = (texts: string[]): boolean => texts.length > 1 && texts.includes('...');

/** The entries of a report that is written as Python prints a list, in one cell or spilt over several. */
export function listIn(cells: string[]): string[] | undefined {
  if (!/^[[({]/.test(cells[0] ?? '') || !/[\])}]$/.test(cells[cells.length - 1])) return undefined;
  if (cells.length === 1 && NUMBER.test(withLeadingMinus(cells[0]))) return undefined;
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
    const signed = withLeadingMinus(text);
    if (NUMBER.test(signed)) return Number(signed);
    if (mayHaveDecimalCommas && DECIMAL_COMMA.test(signed)) return Number(signed.replace(',', '.'));
    return /^(true|false)$/i.test(text) ? /^t/i.test(text) : text;
  };
}
