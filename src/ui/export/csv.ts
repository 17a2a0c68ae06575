import Papa from 'papaparse';
import type { TableData } from '../Table.tsx';

/** What a spreadsheet would run as a formula, even after blanks. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** With a byte-order mark, which Excel needs to read UTF-8. Text that looks like a formula gets a leading apostrophe. */
export function toCsv({ columns, rows }: TableData): string {
  const data = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell)),
  );
  return `\ufeff${Papa.unparse([columns, ...data], { escapeFormulae: FORMULA })}\r\n`;
}
