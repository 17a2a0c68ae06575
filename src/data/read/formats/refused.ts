import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';
import { ReadError } from '../limits.ts';

export const USE_A_TABLE = msg('Choose a CSV, TSV, xlsx, ods, JSON or Parquet file.');
/** Enough for the longest mark below. */
export const MARK_BYTES = 64;

/** Other programs' files, by their first bytes. A mark is matched against those in hexadecimal, a space, and the same as text. */
const REFUSED: { mark: RegExp; message: Text }[] = [
  {
    mark: /^d0cf11e0/,
    message: msg(
      'This is an old .xls workbook, or one locked with a password. Save it as .xlsx or CSV, without a password.',
    ),
  },
  {
    mark: /^(6e|6f|7[0-3])0[12]0100| <stata_dta>/,
    message: msg('This is a Stata file. In Stata, run: export delimited using data.csv, nolabel'),
  },
  { mark: /^\w+ \$FL[23]/, message: msg('This is an SPSS file. In SPSS, choose File, Export, CSV Data.') },
  {
    mark: /^0{24}c2ea8160|^\w+ HEADER RECORD\*{7}LIB/,
    message: msg('This is a SAS file. In SAS, write it out with PROC EXPORT and DBMS=CSV.'),
  },
  {
    mark: /^580a0000|^\w+ RD[XA]\d\n/,
    message: msg('This is an R data file. In R, write the table out with write.csv().'),
  },
  {
    mark: /^\w+ (ARROW1|FEA1)/,
    message: msg('This is an Arrow or Feather file. Save it as Parquet or CSV.'),
  },
  { mark: /^\w+ SQLite format/, message: msg('This is an SQLite database. Export one table as CSV.') },
  {
    mark: /^(377abcaf|52617221|fd377a58|28b52ffd|425a68..314159)/,
    message: msg('This is a 7z, rar, xz, zstd or bzip2 archive. Unpack it, and choose the table.'),
  },
  { mark: /^\w+ %PDF/, message: () => sentences(t('This is a PDF, not a table.'), USE_A_TABLE()) },
  { mark: /^\w+ \{\\rtf/, message: msg('This is a rich-text document. Save it as plain text or CSV.') },
];

/** Throws if these first bytes are of a format that is known and not read, with how to get a table out of it. */
export function refuseOtherFormats(bytes: Uint8Array): void {
  const hexadecimal = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const start = `${hexadecimal} ${String.fromCharCode(...bytes)}`;
  const format = REFUSED.find(({ mark }) => mark.test(start));
  if (format) throw new ReadError(format.message());
}
