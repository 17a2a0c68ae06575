import { formatCount } from '../../i18n/format.ts';
import { exactly } from '../../i18n/numbers.ts';
import { msg, sentences } from '../../i18n/translate.ts';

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
  'The file': msg('The file is larger than the limit of {size}.'),
  'The JSON document': msg('The JSON document is larger than the limit of {size}.'),
  'The zip or workbook': msg('The zip or workbook is larger than the limit of {size}.'),
  'Unpacked, the file': msg('Unpacked, the file is larger than the limit of {size}.'),
  'Unpacked, the workbook': msg('Unpacked, the workbook is larger than the limit of {size}.'),
  'Unpacked, the table': msg('Unpacked, the table is larger than the limit of {size}.'),
  'Unpacked, a column': msg('Unpacked, a column is larger than the limit of {size}.'),
};

export function checkSize(bytes: number, limit: number, what: keyof typeof TOO_LARGE, advice: string): void {
  if (bytes <= limit) return;
  const size = limit >= 1024 * MB ? `${exactly(limit / (1024 * MB))} GB` : `${exactly(limit / MB)} MB`;
  throw new ReadError(sentences(TOO_LARGE[what]({ size }), advice));
}

export const NO_VALUES = msg('No column holds numbers, times or dates.');
export const KEEP_LESS = msg('Keep only the column that you need, or a sample of the rows.');

const checkerOf =
  (kind: keyof typeof READ_LIMITS, message: (values: { limit: string }) => string) =>
  (count: number): void => {
    if (count > READ_LIMITS[kind]) throw new ReadError(message({ limit: formatCount(READ_LIMITS[kind]) }));
  };

export const checkRows = checkerOf('rows', msg('The file has more than {limit} rows. Use a sample of them.'));
export const checkColumns = checkerOf(
  'columns',
  msg('The table has more than {limit} columns. Keep only those that you need.'),
);
export const checkLineLength = checkerOf(
  'lineLength',
  msg('A line is longer than {limit} characters. Save the data with one record a line.'),
);

/** Runs a parser, and turns whatever it throws into a message about the file. */
export async function explained<Result>(
  message: (cause: string) => string,
  parse: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof ReadError) throw error;
    const cause = error instanceof Error ? error.message.slice(0, 200) : String(error);
    throw new ReadError(message(cause), { cause: error });
  }
}
