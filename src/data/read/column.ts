import { formatPeople } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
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

export interface ColumnChoices extends Overrides, Pick<ScanOptions, 'keepRows' | 'skipHidden'> {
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

/** Names why a column gave nothing. */
function refuse(table: Table, index: number, scan: Scan, isMarkSuspect: boolean): never {
  const { name } = table.columns[index];
  if (scan.uncounted > 0)
    throw new ReadError(
      t('The counts must be whole numbers of people, not shares or weights: {rows}', {
        rows: nameRows(scan.skipped),
      }),
    );
  const example = scan.skipped.first.find(({ text }) => text);
  const fault = example
    ? t('“{column}” holds no numbers, times or dates (row {row} is “{cell}”).', {
        column: name,
        row: ungrouped(example.row),
        cell: example.text,
      })
    : t('“{column}” holds no numbers, times or dates.', { column: name });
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
    return { ...found, decimal: choices.decimal ?? found.decimal, order: choices.order ?? found.order };
  };
  const scanIn = async (notation: Notation): Promise<[Scan, Interpreter]> => {
    const interpreter = new Interpreter(notation, new Evidence(heading));
    const counted = choices.counts === undefined ? [] : [choices.counts];
    const [counts] = counted.map((column) => ({
      column,
      interpreter: new Interpreter(table.columns[column].countNotation),
    }));
    const scan = new Scan(table, { ...choices, column: index, interpreter, counts });
    for await (const batch of table.source.batches([index, ...counted])) {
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
    throw new ReadError(
      t('The counts add up to {people}, but there must be from 1 to a billion.', {
        people: formatPeople(people),
      }),
    );
  const warnings = doubtsOf(table, index, scan, interpreter);
  return { scan, notation, unit: interpreter.unit, warnings, ambiguity: ambiguityOf(interpreter) };
}
