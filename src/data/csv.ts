import Papa from 'papaparse';

type Row = (string | number)[];

/** What a spreadsheet would run as a formula, even after blanks. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Text that looks like a formula gets a leading apostrophe. A number that is not finite leaves its cell empty. */
export function csvLine(row: Row): string {
  const cells = row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell));
  return Papa.unparse([cells], { escapeFormulae: FORMULA });
}

/** With a byte-order mark, which Excel needs to read UTF-8. */
export const toCsv = ({ columns, rows }: { columns: string[]; rows: Row[] }): string =>
  `\ufeff${[columns, ...rows].map(csvLine).join('\r\n')}\r\n`;
