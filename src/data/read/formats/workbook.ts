import { strFromU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { kindOf } from '../cells/kinds.ts';
import { checkSize, explained, READ_LIMITS, ReadError } from '../limits.ts';
import { type Row, SAMPLE_ROWS, type Source, sourceOfRows, toCell } from '../source.ts';

const SAVE_AS_CSV = 'Save the sheet as CSV, which can be streamed.';

/** The parser fills the whole rectangle of a sheet, so one cell in a far corner could exhaust the memory. */
function checkExtent(sheet: Uint8Array): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of strFromU8(sheet).matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * Math.max(1, columns) > READ_LIMITS.workbookCells) {
    throw new ReadError(
      `A sheet spans more than ${READ_LIMITS.workbookCells.toLocaleString('en')} cells. ${SAVE_AS_CSV}`,
    );
  }
}

/** The workbook's XML, unpacked within the limits and stored again uncompressed for the parser. */
function checkedCopy(bytes: Uint8Array): Blob {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      checkSize(
        (unpacked += originalSize),
        READ_LIMITS.unpackedWorkbookBytes,
        'Unpacked, the workbook',
        SAVE_AS_CSV,
      );
      return true;
    },
  });
  if (!('xl/workbook.xml' in parts)) {
    throw new ReadError(
      'This is a zip archive or another kind of document, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  for (const [name, part] of Object.entries(parts)) if (name.includes('worksheets/')) checkExtent(part);
  return new Blob([zipSync(parts, { level: 0 })]);
}

/** Excel keeps times as fractions of a day, which come out a hair off the millisecond. */
function toSheetCell(value: unknown): Row[number] {
  if (!(value instanceof Date)) return toCell(value);
  const nearestSecond = Math.round(value.getTime() / 1000) * 1000;
  return Math.abs(nearestSecond - value.getTime()) <= 1 ? new Date(nearestSecond) : value;
}

/** Opens the named sheet, or else the first that holds a column of values. */
export async function openWorkbook(file: Blob, wanted?: string): Promise<Source> {
  checkSize(file.size, READ_LIMITS.documentBytes, 'The workbook', SAVE_AS_CSV);
  const sheets = await explained(
    (cause) =>
      `The workbook is damaged (${cause}). Open it in a spreadsheet program and save it again, as .xlsx or CSV.`,
    async () => readWorkbook(checkedCopy(new Uint8Array(await file.arrayBuffer()))),
  );
  const rowsWithValues = ({ data }: (typeof sheets)[number]): number =>
    data.slice(0, SAMPLE_ROWS).filter((row) => row.some((cell) => kindOf(toCell(cell)) === 'value')).length;
  const chosen =
    wanted === undefined
      ? (sheets.find((sheet) => rowsWithValues(sheet) > 2) ?? sheets.find(rowsWithValues) ?? sheets.at(0))
      : sheets.find(({ sheet }) => sheet === wanted);
  const names = sheets.map(({ sheet }) => sheet);
  if (!chosen)
    throw new ReadError(`The workbook has no sheet “${wanted ?? ''}”. Its sheets are: ${names.join(', ')}.`);
  return {
    ...sourceOfRows(chosen.data.map((row) => row.map(toSheetCell))),
    sheets: names,
    sheet: chosen.sheet,
  };
}
