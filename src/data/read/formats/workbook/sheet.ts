import { msg, sentences } from '../../../../i18n/translate.ts';
import { formatClock, writeDuration } from '../../../units.ts';
import { checkColumns, checkRows } from '../../limits.ts';
import { type Cell, inBatches, type Row, sampleOf, type Source } from '../../source.ts';
import { NOT_CALCULATED } from '../../notices/wording.ts';

const RECALCULATE = msg('Open the file in a spreadsheet program, and save it again.');
const NO_RESULTS = msg('The file has formulas with no stored results.');
const ZERO_RESULTS = msg(
  'Every formula here has 0 as its stored result. If that is wrong, they were never calculated.',
);
const BLANK: Row = [];
/** With more such formulas than this, the column is a running total or a moving average. */
const MOST_SUMMARIES = 20;

/** A range down one column of the same sheet: B2:B31, which an ods writes [.B2:.B31]. */
const RANGE_DOWN = /(?:^|[^!'\w.$])\.?\$?([A-Z]+)\$?\d+:\.?\$?\1\$?\d+/g;
/** A whole column of a Table, by its name, as in its total row. */
const TABLE_SUMMARY =
  /^(?!.*(?:@|This Row)).*\b(?:SUBTOTAL|AGGREGATE|SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV[\w.]*)\((?:\d+,)*\w*\[(?![.$\d])/;

type Formulas = Record<'all' | 'missing' | 'zero', number> & { summaries: Map<number, string> };
const noFormulas = (): Formulas => ({ all: 0, missing: 0, zero: 0, summaries: new Map() });

export function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** Whether a formula is made of the other values in its own column, and so is nobody's. */
export const isSummaryIn = (column: number, formula: string): boolean =>
  TABLE_SUMMARY.test(formula) ||
  [...formula.matchAll(RANGE_DOWN)].some(([, letters]) => columnOf(letters) === column);

/** The cells that exist in one sheet, in order. An empty row or column takes no memory. */
export class Sheet {
  readonly hiddenColumns: [first: number, last: number][] = [];
  /** The row being filled: its number from 0, how often it repeats, and whether it is hidden. */
  row = { index: -1, repeats: 1, isHidden: false };
  private readonly cells: Cell[] = [];
  private readonly columns: number[] = [];
  /** The same for each row that has cells, after where its cells start. */
  private readonly rows: number[] = [];
  private readonly formulas = new Map<number, Formulas>();
  private height = 0;

  /** `summary` is the formula, if it sums up its own column. */
  addFormula(column: number, result: Cell, summary?: string): void {
    const own = this.formulas.get(column) ?? noFormulas();
    this.formulas.set(column, own);
    own.all++;
    if (result === NOT_CALCULATED) own.missing++;
    if (result === 0) own.zero++;
    if (summary && own.summaries.size <= MOST_SUMMARIES) own.summaries.set(this.row.index + 1, `=${summary}`);
  }

  add(column: number, cell: Cell): void {
    const { index, repeats, isHidden } = this.row;
    if (cell === undefined || cell === '') return;
    if (this.rows.at(-3) !== index) this.rows.push(this.cells.length, index, repeats, Number(isHidden));
    checkRows((this.height = Math.max(this.height, index + repeats)) - 1);
    this.cells.push(cell);
    this.columns.push(column);
  }

  private *eachRow(places: Map<number, number>, hidden: WeakSet<Row>): Generator<Row> {
    const { rows, cells, columns } = this;
    for (let r = 0, next = 0; r < rows.length; r += 4) {
      for (; next < rows[r + 1]; next++) yield BLANK;
      const row: Row = [];
      for (let i = rows[r]; i < (rows[r + 4] ?? cells.length); i++)
        row[places.get(columns[i]) ?? 0] = cells[i];
      if (rows[r + 3]) hidden.add(row);
      for (let copy = 0; copy < rows[r + 2]; copy++, next++) yield row;
    }
  }

  async toSource(): Promise<Source> {
    const used = [...new Set(this.columns)].sort((a, b) => a - b);
    checkColumns(used.length);
    const places = new Map(used.map((column, place) => [column, place]));
    const hiddenRows = new WeakSet<Row>();
    const batches: Source['batches'] = () => inBatches(this.eachRow(places, hiddenRows), this.height);
    const formulasIn = (place: number): Formulas => this.formulas.get(used[place]) ?? noFormulas();
    return {
      sample: await sampleOf(batches([])),
      batches,
      hiddenRows,
      warnings: new Set(),
      isHiddenColumn: (place) =>
        this.hiddenColumns.some(([first, last]) => first <= used[place] && used[place] <= last),
      summaryFormulas: (place) => {
        const { summaries } = formulasIn(place);
        return summaries.size <= Math.min(MOST_SUMMARIES, this.height / 2) ? summaries : undefined;
      },
      doubtsOf(place) {
        const { all, missing, zero } = formulasIn(place);
        // Some programs that write workbooks store 0 for every result.
        const doubt = missing > 0 ? NO_RESULTS : all > 2 && zero === all && ZERO_RESULTS;
        return doubt ? [sentences(doubt(), RECALCULATE())] : [];
      },
    };
  }
}

/** A workbook's sheets, each read when it is asked for. */
export type Sheets = { name: string; isHidden: boolean; read: () => Sheet }[];

/** In two units or more, which marks it as a duration and not an amount of minutes. */
export function spellDuration(seconds: number): string {
  const text = writeDuration(seconds);
  if (text.split(' ').length > 2) return text;
  return text.endsWith(' s')
    ? text.replace(/\d/, '0 min $&')
    : `${text} 0 ${text.endsWith(' h') ? 'min' : 's'}`;
}

/** As h:mm:ss, which is the same number whether its column turns out to hold times of day or durations. */
export function writeTime(seconds: number): string {
  const size = Math.abs(seconds);
  const fraction = (size % 1).toFixed(3).replace(/^\d|\.?0+$/g, '');
  return (seconds < 0 ? '-' : '') + formatClock(Math.floor(size), { showSeconds: true }) + fraction;
}
