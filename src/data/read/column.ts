import { formatPeople } from '../../i18n/format.ts';
import { msg, sentences, t } from '../../i18n/translate.ts';
import { sum } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import type { Unit } from '../units.ts';
import { Interpreter } from './cells/interpreter.ts';
import { Evidence, type Notation } from './cells/notation.ts';
import { type Ambiguity, ambiguityOf, doubtsOf, type Overrides } from './doubts.ts';
import { ReadError } from './limits.ts';
import { nameRows } from './named-rows.ts';
import { Scan, type ScanOptions } from './scan.ts';
import type { Table } from './table.ts';
import { ungrouped } from './wording.ts';

export interface ColumnChoices extends Overrides, Pick<ScanOptions, 'keepRows' | 'skipRows' | 'skipHidden'> {
  /** The column that says how many people have each value. */
  counts?: number;
}

export interface ColumnReading {
  scan: Scan;
  notation: Notation;
  unit: Unit;
  warnings: string[];
  ambiguity?: Ambiguity;
}

const WRONG_TOTAL = msg('The counts add up to {people}, but there must be from 1 to a billion.');

/** Names why a column gave nothing. */
function refuse(table: Table, index: number, scan: Scan, isMarkSuspect: boolean): never {
  const [column, rows] = [table.columns[index].name, nameRows(scan.skipped)];
  if (scan.uncounted > 0)
    throw new ReadError(
      t('The counts must be whole numbers of people, not shares or weights: {rows}', { rows }),
    );
  const { row = 0, text: cell } = scan.skipped.first.find(({ text }) => text) ?? {};
  const fault = cell
    ? t('“{column}” holds no numbers, times or dates (row {row} is “{cell}”).', {
        column,
        row: ungrouped(row),
        cell,
      })
    : t('“{column}” holds no numbers, times or dates.', { column });
  const advice = isMarkSuspect ? t('Check the decimal mark.') : t('Choose another column.');
  throw new ReadError(sentences(fault, table.source.doubtsOf?.(index).at(0) ?? advice));
}

/** Reads a column in the notation of its sample, and once more if the whole column shows that to be wrong. */
export async function readTableColumn(
  table: Table,
  index: number,
  choices: ColumnChoices = {},
  onProgress?: (share: number) => void,
): Promise<ColumnReading> {
  const { heading, evidence, assumed } = table.columns[index];
  const decided = (seen: Evidence): Notation => {
    const found = seen.verdict(assumed, choices.times);
    const mark = choices.decimal && { decimal: choices.decimal, takesBothMarks: false, isMarkSure: false };
    return { ...found, ...mark, order: choices.order ?? found.order };
  };
  const scanIn = async (notation: Notation): Promise<[Scan, Interpreter]> => {
    const interpreter = new Interpreter(notation, new Evidence(heading));
    const column = choices.counts;
    const counts =
      column === undefined
        ? column
        : { column, interpreter: new Interpreter(table.columns[column].countNotation) };
    const scan = new Scan(table, { ...choices, column: index, interpreter, counts });
    for await (const batch of table.source.batches([index, column ?? []].flat())) {
      scan.add(batch);
      onProgress?.(batch.progress);
    }
    return [scan.finish(), interpreter];
  };
  const first = await scanIn(decided(evidence));
  const notation = decided(first[1].evidence);
  const isConfirmed = JSON.stringify(notation) === JSON.stringify(first[1].notation);
  const [scan, interpreter] = isConfirmed ? first : await scanIn(notation);
  if (scan.values.length === 0 || scan.uncounted > scan.values.length)
    refuse(table, index, scan, interpreter.evidence.numbers > 0 && choices.decimal !== undefined);
  const people = scan.counts ? sum(scan.counts) : scan.values.length;
  if (people < LIMITS.n.min || people > LIMITS.n.max)
    throw new ReadError(WRONG_TOTAL({ people: formatPeople(people) }));
  const warnings = doubtsOf(table, index, scan, interpreter);
  return { scan, notation, unit: interpreter.unit, warnings, ambiguity: ambiguityOf(interpreter) };
}
