import { dimensionOf } from '../cells/kinds.ts';
import { anyOf, pattern, whole } from '../words/index.ts';
import type { TopRows } from './top-rows.ts';

// A header may look like data: its columns can be named by years, by numbers, or by amounts such as “5 km”.

const YEAR = pattern`^(1[5-9]|2[01])\d\d(([-/]\d\d){0,2}|${anyOf('yearMarks')}.*)$`;
const YEAR_LABEL = whole('identifierWords');
const NEAR_YEARS = 100;

const countUp = (texts: string[] = []): boolean =>
  texts.every((text, i) => text === String(Number(texts[0]) + i));

/** The first row that looks like data, and what it could be instead. */
export class FirstDataRow {
  private readonly names: string[];
  /** The values of each later row of data. */
  private readonly below: string[][];

  constructor(
    private readonly top: TopRows,
    private readonly row: number,
    private readonly nextDataRow?: number,
  ) {
    this.names = top.texts(row, 'value');
    this.below = top.dataRows.filter((other) => other > row).map((other) => top.texts(other, 'value'));
  }

  get repeatsAValue(): boolean {
    return new Set(this.names).size < this.names.length;
  }

  /** Whether a row of labels stands between it and the data, as “Men” and “Women” do under each year. */
  get hasLabelsBelow(): boolean {
    const { top, row, nextDataRow = -1 } = this;
    return nextDataRow > row + 1 && top.hasLabels(row + 1) && top.filled(row + 1) >= this.names.length;
  }

  /** Whether the cell where other rows name someone is blank, or says “Year”. */
  get namesNobody(): boolean {
    const first = this.top.firstText(this.row);
    return this.top.valueColumns[0] > 0 && (first === '' || YEAR_LABEL.test(first));
  }

  get isYears(): boolean {
    const { names, below } = this;
    if (!names.every((text) => YEAR.test(text)) || this.top.filled(this.row) < 2) return false;
    // “Ana, 2000, 2000” is someone who paid the same twice.
    const isSomeone = this.repeatsAValue && names.length <= 2 && !this.hasLabelsBelow && !this.namesNobody;
    const isNearYear = (text: string): boolean =>
      YEAR.test(text) && Math.abs(parseInt(text) - parseInt(names[0])) < NEAR_YEARS;
    const isDataYears = below.filter((texts) => texts.every(isNearYear)).length > below.length / 2;
    return !isSomeone && (!isDataYears || (names.length > 2 && countUp(names)));
  }

  /** From 0, as a data frame numbers its columns, or from 1, as questions are numbered. */
  private get isNumbering(): boolean {
    const { top, names } = this;
    const startsWithValues = top.valueColumns[0] === 0;
    if (!countUp(names)) return false;
    if (names[0] === '0') return names.length > 2 || (top.firstText(this.row) === '' && startsWithValues);
    return names[0] === '1' && names.length > 2 && !startsWithValues && !countUp(this.below[0]);
  }

  /** Amounts with units, over values that have none. */
  private get isAmounts(): boolean {
    const haveUnits = this.names.every((text) => /\d ?\p{L}/u.test(text) && dimensionOf(text));
    return this.top.filled(this.row) > 1 && haveUnits && !this.below.flat().some(dimensionOf);
  }

  /** As many words as numbers, over a row of numbers alone. */
  private isHalfText(next: number): boolean {
    const words = this.top.count(this.row, 'text');
    return words > 0 && words === this.names.length && this.top.count(next, 'text') === 0;
  }

  get isHeader(): boolean {
    if (this.nextDataRow === undefined) return false;
    return this.isYears || this.isNumbering || this.isAmounts || this.isHalfText(this.nextDataRow);
  }
}
