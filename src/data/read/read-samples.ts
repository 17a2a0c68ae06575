// A table of true values and reports, for an audit: the first column is the value, and the others are the report.
import { t } from '../../i18n/translate.ts';
import type { Entry, Report } from '../../ldp/audit/report.ts';
import { ReadError } from './limits.ts';
import { openSource } from './open.ts';
import { type Row, type Source, textOf } from './source.ts';

export interface Samples {
  samples: [value: Entry, report: Report][];
  /** What was left out or guessed, in the page's language. */
  warnings: string[];
}

interface Line {
  /** Counted from 1. */
  row: number;
  cells: string[];
}

/** The rows are all held in memory. */
const MOST_CELLS = 30_000_000;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
/** As a number, a string of bits would lose its leading zeros or its last digits. */
const DIGIT_STRING = /^(0\d+|\d{17,})$/;
const NOT_FINITE = /^([+-]?(nan|inf|infinity)|#(num!|div\/0!|value!|n\/a))$/i;

/** Lines such as “0,1” look like one number each, but this table has at least two columns. */
async function openTable(file: Blob): Promise<Source> {
  const source = await openSource(file);
  return source.separator === 'none' ? openSource(file, { separator: ',' }) : source;
}

function cellsOf(row: Row): string[] {
  const cells = Array.from(row, textOf);
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

async function linesOf(source: Source): Promise<Line[]> {
  const width = source.names?.length ?? Math.max(0, ...source.sample.map(({ length }) => length));
  const lines: Line[] = [];
  let row = 0;
  let size = 0;
  for await (const { rows } of source.batches([...Array(width).keys()])) {
    for (const cells of rows.map(cellsOf)) {
      row++;
      size += cells.length;
      if (cells.length > 0) lines.push({ row, cells });
    }
    if (size > MOST_CELLS)
      throw new ReadError(t('The file has more than {most} cells. Send fewer rows.', { most: MOST_CELLS }));
  }
  return lines;
}

export async function readSamples(file: Blob): Promise<Samples> {
  const source = await openTable(file);
  const lines = await linesOf(source);
  const entryOf = (text: string): Entry => {
    if (NUMBER.test(text) && !DIGIT_STRING.test(text)) return Number(text);
    if (source.separator !== ',' && DECIMAL_COMMA.test(text)) return Number(text.replace(',', '.'));
    if (NOT_FINITE.test(text)) return NaN;
    return /^(true|false)$/i.test(text) ? /^t/i.test(text) : text;
  };
  const hasHeader = lines.length > 1 && !lines.slice(1).some(({ cells }) => cells[0] === lines[0].cells[0]);
  const samples = lines.slice(hasHeader ? 1 : 0).map(({ cells }): [Entry, Report] => {
    const [value, ...report] = cells.map(entryOf);
    return [value, report.length === 1 ? report[0] : report];
  });
  return { samples, warnings: [...source.warnings] };
}
