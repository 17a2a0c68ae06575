import { formatList } from '../../../i18n/format.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import { MILLISECONDS_A_DAY } from '../../units.ts';
import { Interpreter } from '../cells/interpreter.ts';
import { knownMeasure } from '../cells/measures.ts';
import { tidied } from '../cells/numbers.ts';
import { OR_MORE } from '../cells/spellings.ts';
import type { Scan } from '../scan/scan.ts';
import { textOf } from '../source.ts';
import type { Table } from '../table/table.ts';
import { unitDoubtsOf } from './unit-doubts.ts';
import { ungrouped } from './wording.ts';
import { within } from '../words/index.ts';

type Doubt = string | false;

const MISALIGNED = msg(
  'Rows with more cells than the header were skipped ({count}). A separator inside a cell needs quotes.',
);
const UNCOUNTED = msg('Rows whose count is not a whole number from 0 were skipped ({count}).');
const FAR_FUTURE = Date.UTC(2035, 0) / MILLISECONDS_A_DAY;
const DATE_NAME = within('dateWords');

/** The units in the next column, if it holds little else. */
function unitsBeside({ body }: Table, index: number): string[] {
  const words = body.map((row) => textOf(row[index + 1])).filter(Boolean);
  const symbols = words.flatMap((word) => knownMeasure(word)?.symbol ?? []);
  return symbols.length > 0.9 * words.length ? [...new Set(symbols)] : [];
}

function ofNumbers(table: Table, index: number, values: Float64Array, read: Interpreter): Doubt[] {
  const { unit, decimal: mark, takesBothMarks } = read.notation;
  const beside = unit ? [] : unitsBeside(table, index);
  const units = beside.length > 1 ? formatList(beside, 'plain') : '';
  const isNamedDate = DATE_NAME.test(table.columns[index].heading);
  const outcome = takesBothMarks
    ? t('Both were read as decimal marks.')
    : t('Cells that do not fit “{mark}” were skipped.', { mark });
  return [
    read.evidence.decimals.isSplit &&
      sentences(t('The column mixes decimal points and decimal commas.'), outcome),
    beside.length > 1 &&
      t('The next column gives mixed units ({units}). The numbers were not converted.', { units }),
    isNamedDate &&
      values.every((day) => day > 2e4 && day < 6e4) &&
      t(
        'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
      ),
  ];
}

function ofMoments(cells: string[], values: Float64Array, { notation, evidence }: Interpreter): Doubt[] {
  const { orders, timesOrDates, times, halfDays, colons } = evidence;
  if (notation.kind === 'clock')
    return [
      timesOrDates > 0 &&
        times === 0 &&
        t('Values such as 10.03.04 were read as times of day. Write dates with four-digit years.'),
      halfDays > 0 && colons.all > 0 && t('Some times have no AM or PM. They were read on a 24-hour clock.'),
    ];
  return [
    orders.isSplit &&
      (notation.order === 'day-first'
        ? t('The column mixes orders of day and month. Dates that cannot be day-first were skipped.')
        : t('The column mixes orders of day and month. Dates that cannot be month-first were skipped.')),
    values.some((day) => day > FAR_FUTURE) &&
      cells.some((cell) => /^(?!.*\d{4}).*\D\d\d$/.test(cell)) &&
      t('Two-digit years up to 68 were read as 2000 to 2068. Write earlier ones with four digits.'),
  ];
}

/** Whatever about this reading could be wrong, in the user's words. */
export function doubtsOf(table: Table, index: number, scan: Scan, interpreter: Interpreter): string[] {
  const { notation, evidence } = interpreter;
  const { values, notes, misaligned, uncounted } = scan;
  const cells = table.body.map((row) => textOf(row[index]));
  const cell = cells.find((text) => OR_MORE.test(tidied(text)) && new Interpreter(notation).read(text) >= 0);
  const row = ungrouped(notes.first.at(0)?.row ?? 0);
  return [
    ...table.source.warnings,
    ...table.warnings,
    ...(table.source.doubtsOf?.(index) ?? []),
    notes.count > 0 &&
      t('Notes below the table, from row {row}, were left out ({count}).', { row, count: notes.count }),
    misaligned > 0 && MISALIGNED({ count: ungrouped(misaligned) }),
    uncounted > 0 && UNCOUNTED({ count: ungrouped(uncounted) }),
    cell !== undefined && t('“{cell}” was read as its lowest value.', { cell }),
    ...(/date|clock/.test(notation.kind) ? ofMoments(cells, values, interpreter) : []),
    ...(notation.kind === 'number' ? ofNumbers(table, index, values, interpreter) : []),
    ...unitDoubtsOf(evidence.units, notation),
  ].filter((doubt) => doubt !== false);
}
