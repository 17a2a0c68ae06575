import { sum } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import type { Unit } from '../units.ts';
import { Interpreter, type Notation } from './cells/interpreter.ts';
import { type Ambiguity, ambiguityOf, doubtsOf, type Overrides } from './doubts.ts';
import { ReadError } from './limits.ts';
import { nameRows } from './named-rows.ts';
import { type Scan, scanColumn, type ScanOptions } from './scan.ts';
import type { Table } from './table.ts';

export interface ColumnChoices extends Overrides, Pick<ScanOptions, 'keepRows'> {
  /** The column that says how many people have each value. */
  counts?: number;
}

export interface ColumnReading extends Scan {
  notation: Notation;
  unit: Unit;
  warnings: string[];
  ambiguity?: Ambiguity;
}

/** Names why a column gave nothing. */
function refuse(
  table: Table,
  index: number,
  scan: Scan,
  { numbers }: Interpreter,
  choices: ColumnChoices,
): never {
  const { name } = table.columns[index];
  if (scan.uncounted > 0)
    throw new ReadError(
      `The counts must be whole numbers of people, not shares or weights: ${nameRows(scan.skipped)}`,
    );
  const example = scan.skipped.first.find(({ text }) => text);
  const evidence = example ? ` (row ${example.row} is “${example.text}”)` : '';
  const advice = numbers > 0 && choices.decimal ? 'Check the decimal mark.' : 'Choose another column.';
  throw new ReadError(
    `“${name}” holds no numbers, times or dates${evidence}. ${table.source.doubtsOf?.(index).at(0) ?? advice}`,
  );
}

/** Reads a column in the notation of its sample, and once more if the whole column shows that to be wrong. */
export async function readTableColumn(
  table: Table,
  index: number,
  choices: ColumnChoices = {},
  onProgress?: (share: number) => void,
): Promise<ColumnReading> {
  const { name, evidence, assumed } = table.columns[index];
  const decided = (seen: Interpreter): Notation => {
    const found = seen.verdict(assumed, choices.times);
    return { ...found, decimal: choices.decimal ?? found.decimal, order: choices.order ?? found.order };
  };
  const scanWith = (interpreter: Interpreter): Promise<Scan> => {
    const column = choices.counts;
    const counts =
      column === undefined
        ? undefined
        : { column, interpreter: new Interpreter(table.columns[column].countNotation) };
    return scanColumn(table, { column: index, interpreter, counts, keepRows: choices.keepRows, onProgress });
  };
  let interpreter = new Interpreter(decided(evidence), name);
  let scan = await scanWith(interpreter);
  const notation = decided(interpreter);
  if (JSON.stringify(notation) !== JSON.stringify(interpreter.notation)) {
    interpreter = new Interpreter(notation, name);
    scan = await scanWith(interpreter);
  }
  if (scan.values.length === 0 || scan.uncounted > scan.values.length)
    refuse(table, index, scan, interpreter, choices);
  const people = scan.counts ? sum(scan.counts) : scan.values.length;
  if (people < LIMITS.n.min || people > LIMITS.n.max)
    throw new ReadError(
      `The counts add up to ${people.toLocaleString('en')} people, but there must be from 1 to a billion.`,
    );
  return {
    ...scan,
    notation,
    unit: interpreter.unit,
    warnings: doubtsOf(table, index, scan, interpreter),
    ambiguity: ambiguityOf(interpreter),
  };
}
