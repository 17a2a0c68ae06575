import { formatCount } from '../../i18n/format.ts';
import { exactly } from '../../i18n/numbers.ts';
import { msg, sentences, t } from '../../i18n/translate.ts';

/** A fault in the file, worded for the person who brought it: the cause, then what to do. */
export class ReadError extends Error {
  override name = 'ReadError';
}

const MB = 2 ** 20;

export const READ_LIMITS = {
  fileBytes: 2048 * MB,
  /** Zips, workbooks and JSON documents are held in memory whole. */
  documentBytes: 100 * MB,
  unzippedBytes: 500 * MB,
  rows: 50e6,
  columns: 5000,
  lineLength: 4e6,
};

/** Each sentence about a size, by how it starts in English. */
const TOO_LARGE = {
  'The file': (size: string) => t('The file is larger than the limit of {size}.', { size }),
  'The JSON document': (size: string) => t('The JSON document is larger than the limit of {size}.', { size }),
  'The zip or workbook': (size: string) =>
    t('The zip or workbook is larger than the limit of {size}.', { size }),
  'Unpacked, the file': (size: string) =>
    t('Unpacked, the file is larger than the limit of {size}.', { size }),
  'Unpacked, the workbook': (size: string) =>
    t('Unpacked, the workbook is larger than the limit of {size}.', { size }),
  'Unpacked, the table': (size: string) =>
    t('Unpacked, the table is larger than the limit of {size}.', { size }),
  'Unpacked, a column': (size: string) =>
    t('Unpacked, a column is larger than the limit of {size}.', { size }),
};

export function checkSize(bytes: number, limit: number, what: keyof typeof TOO_LARGE, advice: string): void {
  if (bytes <= limit) return;
  const size = limit >= 1024 * MB ? `${exactly(limit / (1024 * MB))} GB` : `${exactly(limit / MB)} MB`;
  throw new ReadError(sentences(TOO_LARGE[what](size), advice));
}

export const NO_VALUES = msg('No column holds numbers, times or dates.');
export const KEEP_LESS = msg('Keep only the column that you need, or a sample of the rows.');

export function checkRows(rows: number): void {
  if (rows <= READ_LIMITS.rows) return;
  const limit = formatCount(READ_LIMITS.rows);
  throw new ReadError(t('The file has more than {limit} rows. Use a sample of them.', { limit }));
}

export function checkColumns(columns: number): void {
  if (columns <= READ_LIMITS.columns) return;
  const limit = formatCount(READ_LIMITS.columns);
  throw new ReadError(
    t('The table has more than {limit} columns. Keep only those that you need.', { limit }),
  );
}

export function checkLineLength(length: number): void {
  if (length <= READ_LIMITS.lineLength) return;
  const limit = formatCount(READ_LIMITS.lineLength);
  throw new ReadError(
    t('A line is longer than {limit} characters. Save the data with one record a line.', { limit }),
  );
}

/** Runs a parser, and turns whatever it throws into a message about the file. */
export async function explained<Result>(
  message: (cause: string) => string,
  parse: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(message(error instanceof Error ? error.message.slice(0, 200) : String(error)), {
      cause: error,
    });
  }
}
