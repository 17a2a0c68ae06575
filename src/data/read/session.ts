import { extent } from 'd3-array';
import { cellOf, type Domain, population, type Population } from '../../ldp/population.ts';
import { type Bounds, suggestBounds } from '../bounds.ts';
import type { Unit } from '../units.ts';
import { chooseColumn } from './choose.ts';
import { type ColumnReading, type Overrides, readTableColumn } from './column.ts';
import { type OpenOptions, openSource } from './open.ts';
import { type Separator, type Source, textOf } from './source.ts';
import { type Column, type Table, tableOf } from './table.ts';

export interface ColumnPreview {
  name: string;
  kind: Unit['kind'];
  /** Counts of its first rows in equal bins; none when those hold no values. */
  histogram: number[];
}

export interface Preview {
  sheets?: string[];
  sheet?: string;
  separator?: Separator;
  /** Counted from 1, with 0 for none. Missing for formats that name their columns themselves. */
  headerRow?: number;
  /** The start of each of the first rows, to choose a header by. */
  topRows: string[];
  sampleRows: number;
  columns: ColumnPreview[];
  suggested: number;
  /** Why no column is suggested. */
  problem?: string;
}

export interface ColumnSummary extends Omit<ColumnReading, 'values'> {
  count: number;
  bounds: Bounds;
}

export type OutsidePolicy = 'clamp' | 'drop';

const PREVIEW_BINS = 24;
const HEADER_CHOICES = 30;

function previewOf({ name, notation, sampleValues: values }: Column): ColumnPreview {
  const [low = 0, high = 0] = extent(values);
  const histogram = new Array<number>(values.length > 0 ? PREVIEW_BINS : 0).fill(0);
  for (const value of values)
    histogram[cellOf(high > low ? (value - low) / (high - low) : 0.5, PREVIEW_BINS)]++;
  return { name, kind: notation.kind, histogram };
}

/** One file on its way in: previewed, one column read, then counted into cells. The raw values stay here. */
export class ReadingSession {
  private opened?: { key: string; source: Promise<Source> };
  private table?: Table;
  private values: Float64Array = new Float64Array();
  private latestRead = 0;

  ping(): true {
    return true;
  }

  canRead(sample: Blob): Promise<boolean> {
    return sample.arrayBuffer().then(
      () => true,
      () => false,
    );
  }

  async open(file: Blob, { headerRow, ...options }: OpenOptions & { headerRow?: number }): Promise<Preview> {
    this.stop();
    const key = JSON.stringify([options.sheet, options.separator]);
    if (this.opened?.key !== key) this.opened = { key, source: openSource(file, options) };
    const opened = this.opened;
    const source = await opened.source;
    const table = tableOf(source, headerRow);
    if (this.opened === opened) this.table = table;
    const preview = {
      sheets: source.sheets,
      sheet: source.sheet,
      separator: source.separator,
      headerRow: source.names ? undefined : (table.header.rows.at(-1) ?? -1) + 1,
      topRows: source.sample
        .slice(0, HEADER_CHOICES)
        .map((row) => row.slice(0, 8).map(textOf).filter(Boolean).join(' · ').slice(0, 50)),
      sampleRows: source.sample.length - table.header.firstDataRow,
      columns: table.columns.map(previewOf),
    };
    try {
      return { ...preview, suggested: chooseColumn(table.columns) };
    } catch (error) {
      return { ...preview, suggested: -1, problem: (error as Error).message };
    }
  }

  /** A later call ends an earlier one at its next chunk. */
  async read(
    column: number,
    overrides: Overrides,
    onProgress: (share: number) => void,
  ): Promise<ColumnSummary> {
    if (!this.table) throw new Error('No file is open.');
    this.stop();
    const ticket = this.latestRead;
    let reported = 0;
    const { values, ...reading } = await readTableColumn(this.table, column, overrides, (share) => {
      if (ticket !== this.latestRead) throw new Error('Reading was cancelled.');
      if (Math.abs(share - reported) >= 0.01) onProgress((reported = share));
    });
    this.values = values;
    return { ...reading, count: values.length, bounds: suggestBounds(values, reading.unit) };
  }

  bin(domain: Domain, outside: OutsidePolicy): Population {
    return population(this.values, domain, { outside });
  }

  stop(): void {
    this.latestRead++;
    this.values = new Float64Array();
  }
}
