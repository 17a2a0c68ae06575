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

const count = (value: number): string => value.toLocaleString('en');

export function checkSize(bytes: number, limit: number, what: string, advice: string): void {
  if (bytes <= limit) return;
  const size = limit >= 1024 * MB ? `${limit / (1024 * MB)} GB` : `${limit / MB} MB`;
  throw new ReadError(`${what} is larger than the limit of ${size}. ${advice}`);
}

export const NO_VALUES = 'No column holds numbers, times or dates.';
export const KEEP_LESS = 'Keep only the column that you need, or a sample of the rows.';

export function checkRows(rows: number): void {
  if (rows > READ_LIMITS.rows)
    throw new ReadError(`The file has more than ${count(READ_LIMITS.rows)} rows. Use a sample of them.`);
}

export function checkColumns(columns: number): void {
  const advice = 'Keep only those that you need.';
  if (columns > READ_LIMITS.columns)
    throw new ReadError(`The table has more than ${count(READ_LIMITS.columns)} columns. ${advice}`);
}

export function checkLineLength(length: number): void {
  const advice = 'Save the data with one record a line.';
  if (length > READ_LIMITS.lineLength)
    throw new ReadError(`A line is longer than ${count(READ_LIMITS.lineLength)} characters. ${advice}`);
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
