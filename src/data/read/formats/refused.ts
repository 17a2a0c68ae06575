import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';
import { ReadError } from '../limits.ts';

export const USE_A_TABLE = msg('Choose a CSV, TSV, xlsx, ods, JSON or Parquet file.');
/** Enough for the longest mark below. */
export const MARK_BYTES = 64;

/** Other programs' files, by their first bytes in hexadecimal or as text. */
const REFUSED: [mark: RegExp, message: Text][] = [
  [
    /^d0cf11e0/,
    msg(
      'This is an old .xls workbook, or one locked with a password. Save it as .xlsx or CSV, without a password.',
    ),
  ],
  [
    /^(6e|6f|7[0-3])0[12]0100| <stata_dta>/,
    msg('This is a Stata file. In Stata, run: export delimited using data.csv, nolabel'),
  ],
  [/^\w+ \$FL[23]/, msg('This is an SPSS file. In SPSS, choose File, Export, CSV Data.')],
  [
    /^0{24}c2ea8160|^\w+ HEADER RECORD\*{7}LIB/,
    msg('This is a SAS file. In SAS, write it out with PROC EXPORT and DBMS=CSV.'),
  ],
  [/^580a0000|^\w+ RD[XA]\d\n/, msg('This is an R data file. In R, write the table out with write.csv().')],
  [/^\w+ (ARROW1|FEA1)/, msg('This is an Arrow or Feather file. Save it as Parquet or CSV.')],
  [/^\w+ SQLite format/, msg('This is an SQLite database. Export one table as CSV.')],
  [
    /^(377abcaf|52617221|fd377a58|28b52ffd|425a68..314159)/,
    msg('This is a 7z, rar, xz, zstd or bzip2 archive. Unpack it, and choose the table.'),
  ],
  [/^\w+ %PDF/, () => sentences(t('This is a PDF, not a table.'), USE_A_TABLE())],
  [/^\w+ \{\\rtf/, msg('This is a rich-text document. Save it as plain text or CSV.')],
];

/** Throws if these first bytes are of a format that is known and not read, with how to get a table out of it. */
export function refuseOtherFormats(bytes: Uint8Array): void {
  const mark = `${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')} ${String.fromCharCode(...bytes)}`;
  for (const [pattern, message] of REFUSED) if (pattern.test(mark)) throw new ReadError(message());
}
