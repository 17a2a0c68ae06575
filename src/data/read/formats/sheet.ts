import { formatClock, formatDuration } from '../../units.ts';
import { checkColumns, checkRows } from '../limits.ts';
import { type Cell, inBatches, type Row, sampleOf, type Source } from '../source.ts';

export const NOT_CALCULATED = '(formula)';
const RECALCULATE = 'Open the file in a spreadsheet program, and save it again.';
const BLANK: Row = [];
/** With more such formulas than this, the column is a running total or a moving average. */
const MOST_SUMMARIES = 20;

/** The cells that exist in one sheet, in order. An empty row or column takes no memory. */
export class Sheet {
  private readonly cells: Cell[] = [];
  private readonly columns: number[] = [];
  /** Each row's number from 0, where its cells start, and how often it repeats. */
  private readonly rows: number[] = [];
  private readonly formulas = new Map<number, { all: number; missing: number; zero: number }>();
  private readonly summaries = new Map<number, Map<number, string>>();
  private height = 0;

  /** Notes a formula that sums up its own column. */
  addSummary(row: number, column: number, formula: string): void {
    const own = this.summaries.get(column) ?? new Map<number, string>();
    if (own.size <= MOST_SUMMARIES) this.summaries.set(column, own.set(row + 1, `=${formula}`));
  }

  add(row: number, column: number, cell: Cell, { isFormula = false, repeats = 1 } = {}): void {
    if (isFormula) {
      const tally = this.formulas.get(column) ?? { all: 0, missing: 0, zero: 0 };
      this.formulas.set(column, tally);
      tally.all++;
      if (cell === NOT_CALCULATED) tally.missing++;
      if (cell === 0) tally.zero++;
    }
    if (cell === undefined || cell === '') return;
    if (this.rows.at(-3) !== row) this.rows.push(row, this.cells.length, repeats);
    checkRows((this.height = Math.max(this.height, row + repeats)) - 1);
    this.cells.push(cell);
    this.columns.push(column);
  }

  private *eachRow(places: Map<number, number>): Generator<Row> {
    const { rows, cells, columns } = this;
    for (let r = 0, next = 0; r < rows.length; r += 3) {
      for (; next < rows[r]; next++) yield BLANK;
      const row: Row = [];
      for (let i = rows[r + 1]; i < (rows[r + 4] ?? cells.length); i++)
        row[places.get(columns[i]) ?? 0] = cells[i];
      for (let copy = 0; copy < rows[r + 2]; copy++, next++) yield row;
    }
  }

  async toSource(): Promise<Source> {
    const used = [...new Set(this.columns)].sort((a, b) => a - b);
    checkColumns(used.length);
    const places = new Map(used.map((column, place) => [column, place]));
    const batches: Source['batches'] = () => inBatches(this.eachRow(places), this.height);
    const doubtsOf = (place: number): string[] => {
      const { all = 0, missing = 0, zero = 0 } = this.formulas.get(used[place]) ?? {};
      if (missing > 0) return [`The file has formulas with no stored results. ${RECALCULATE}`];
      // Some programs that write workbooks store 0 for every result.
      return all > 2 && zero === all
        ? [
            `Every formula here has 0 as its stored result. If that is wrong, they were never calculated. ${RECALCULATE}`,
          ]
        : [];
    };
    const summaryFormulas: Source['summaryFormulas'] = (place) => {
      const own = this.summaries.get(used[place]);
      return own && own.size <= Math.min(MOST_SUMMARIES, this.height / 2) ? own : undefined;
    };
    return { summaryFormulas, sample: await sampleOf(batches([])), batches, doubtsOf, warnings: new Set() };
  }
}

/** A workbook's sheets by name, each read when it is asked for. */
export type Sheets = Map<string, () => Sheet>;

/** In two units or more, which marks it as a duration and not an amount of minutes. */
export function writeDuration(seconds: number): string {
  const text = formatDuration(seconds);
  if (text.split(' ').length > 2) return text;
  return text.endsWith(' s')
    ? text.replace(/\d/, '0 min $&')
    : `${text} 0 ${text.endsWith(' h') ? 'min' : 's'}`;
}

/** As h:mm:ss, which is the same number whether its column turns out to hold times of day or durations. */
export function writeTime(seconds: number): string {
  const size = Math.abs(seconds);
  const fraction = (size % 1)
    .toFixed(3)
    .slice(1)
    .replace(/\.?0+$/, '');
  return (seconds < 0 ? '-' : '') + formatClock(Math.floor(size), { showSeconds: true }) + fraction;
}
