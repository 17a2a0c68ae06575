import { sort } from 'd3-array';
import { formatPeople } from '../../i18n/format.ts';
import { msg, sentences, t } from '../../i18n/translate.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import type { Unit } from '../units.ts';
import { ambiguitiesOf, type Ambiguity, type Overrides } from './notices/ambiguities.ts';
import { Interpreter } from './cells/interpreter.ts';
import { Evidence, type Notation } from './cells/notation.ts';
import { doubtsOf } from './notices/doubts.ts';
import { ReadError } from './limits.ts';
import { findMissingCodes, type MissingCode } from './notices/missing-codes.ts';
import { nameRows } from './notices/named-rows.ts';
import { type Scan, Scanner, type ScanOptions } from './scan/scan.ts';
import { findStrays } from './scan/strays.ts';
import type { Table } from './table/table.ts';
import { ungrouped } from './notices/wording.ts';

export interface ColumnChoices
  extends Overrides, Pick<ScanOptions, 'keepRows' | 'skipRows' | 'skipHidden' | 'missing'> {
  /** The column that says how many people have each value. */
  counts?: number;
}

export interface ColumnReading {
  scan: Scan;
  notation: Notation;
  unit: Unit;
  warnings: string[];
  ambiguities: Ambiguity[];
  /** Codes for “missing” that may be among the values, and those that were left out. */
  suspectedCodes: MissingCode[];
  droppedCodes: MissingCode[];
}

/** One reading of every row. */
interface Pass {
  scan: Scan;
  interpreter: Interpreter;
}

const WRONG_TOTAL = msg('The counts add up to {people}, but there must be from 1 to a billion.');

/** Names why a column gave nothing. */
function refuse(table: Table, index: number, scan: Scan, isMarkSuspect: boolean): never {
  const column = table.columns[index].name;
  const rows = nameRows(scan.skipped);
  if (scan.missing.size > 0 && scan.values.length === 0)
    throw new ReadError(t('Every value in “{column}” is a code for “missing”.', { column }));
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

function checkPeople(table: Table, index: number, { scan, interpreter }: Pass, choices: ColumnChoices): void {
  if (scan.values.length === 0 || scan.uncounted > scan.values.length)
    refuse(table, index, scan, interpreter.evidence.numbers > 0 && choices.decimal !== undefined);
  const people = scan.counts ? sum(scan.counts) : scan.values.length;
  if (people < LIMITS.n.min || people > LIMITS.n.max)
    throw new ReadError(WRONG_TOTAL({ people: formatPeople(people) }));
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
    const found = seen.verdict(assumed, choices);
    const mark = choices.decimal && { decimal: choices.decimal, takesBothMarks: false, isMarkSure: false };
    return { ...found, ...mark, order: choices.order ?? found.order };
  };
  const scanIn = async (notation: Notation): Promise<Pass> => {
    const interpreter = new Interpreter(notation, new Evidence(heading));
    const column = choices.counts;
    const counts =
      column === undefined
        ? column
        : { column, interpreter: new Interpreter(table.columns[column].countNotation) };
    const scanner = new Scanner(table, { ...choices, column: index, interpreter, counts });
    for await (const batch of table.source.batches([index, column ?? []].flat())) {
      scanner.add(batch);
      onProgress?.(batch.progress);
    }
    return { scan: scanner.finish(), interpreter };
  };

  let pass = await scanIn(decided(evidence));
  const notation = decided(pass.interpreter.evidence);
  if (JSON.stringify(notation) !== JSON.stringify(pass.interpreter.notation)) pass = await scanIn(notation);
  checkPeople(table, index, pass, choices);

  const { values, counts } = pass.scan;
  const suspectedCodes = notation.kind === 'number' ? findMissingCodes(values, counts) : [];
  const strays = findStrays(
    values,
    pass.interpreter,
    suspectedCodes.map(({ code }) => code),
  );
  if (strays && (choices.rescale ?? strays.areHeights))
    pass = await scanIn({ ...notation, rescaling: strays.rescaling });

  const { scan, interpreter } = pass;
  return {
    scan,
    notation: interpreter.notation,
    unit: interpreter.unit,
    warnings: doubtsOf(table, index, scan, interpreter),
    ambiguities: ambiguitiesOf(interpreter, choices, strays),
    suspectedCodes,
    droppedCodes: sort(scan.missing, ([code]) => code).map(([code, count]) => ({ code, count })),
  };
}
