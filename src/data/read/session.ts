import { extent } from 'd3-array';
import { sum } from '../../ldp/numeric/arrays.ts';
import { cellOf, population, type Population } from '../../ldp/population.ts';
import type { Scaling } from '../../ldp/scaling.ts';
import { type Bounds, suggestBounds } from '../bounds.ts';
import { type CapCost, capCost, type OutsidePolicy } from '../tail.ts';
import type { Unit } from '../units.ts';
import { chooseColumn, findCounts } from './table/choose-column.ts';
import { type ColumnChoices, type ColumnReading, readTableColumn } from './column.ts';
import { type OpenOptions, openSource } from './open.ts';
import type { Scan } from './scan/scan.ts';
import { type ShownRow, shownRows, topRows } from './scan/shown.ts';
import type { Source } from './source.ts';
import { type Column, type Table, tableOf } from './table/table.ts';

export interface ColumnPreview {
  name: string;
  kind: Unit['kind'];
  /** Counts of its first rows in equal bins; none when those hold no values. */
  histogram: number[];
}

export interface Preview extends Pick<Source, 'sheets' | 'sheet' | 'separator' | 'encoding'> {
  /** Counted from 1, with 0 for none. Missing for formats that name their columns themselves. */
  headerRow?: number;
  /** The titles, the header and the first few rows. */
  topRows: ShownRow[];
  columns: ColumnPreview[];
  suggested: number;
  /** Columns that look like values and how many people have each. */
  likelyCounts?: { values: number; counts: number };
  /** Why no column is suggested. */
  problem?: string;
}

export interface ColumnSummary
  extends
    Pick<Scan, 'skipped' | 'summaries' | 'suspects' | 'suspectRows' | 'hidden'>,
    Omit<ColumnReading, 'scan' | 'notation'> {
  /** The values that were read, and the people that they stand for. */
  count: number;
  people: number;
  bounds: Bounds;
  /** The first and last rows, and some that were left out, each with what became of it. */
  rows: ShownRow[];
}

/** A column in the cells of an axis. It has a `cost` if any value lay outside. */
export type Counted = Population & { cost?: CapCost };

const PREVIEW_BINS = 24;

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
  private reading?: { values: Float64Array; counts?: Float64Array };
  private latestRead = 0;

  ping(): true {
    return true;
  }

  canRead(sample: Blob): Promise<boolean> {
    return sample.arrayBuffer().then(Boolean, () => false);
  }

  async open(file: Blob, { headerRow, ...options }: OpenOptions & { headerRow?: number }): Promise<Preview> {
    this.stop();
    const key = JSON.stringify([options.sheet, options.separator, options.encoding]);
    if (this.opened?.key !== key) this.opened = { key, source: openSource(file, options) };
    const opened = this.opened;
    const table = tableOf(await opened.source, headerRow);
    const { sheets, sheet, separator, encoding, names } = table.source;
    if (this.opened === opened) this.table = table;
    const preview = {
      ...{ sheets, sheet, separator, encoding },
      headerRow: names ? undefined : (table.header.rows.at(-1) ?? -1) + 1,
      topRows: topRows(table),
      likelyCounts: findCounts(table),
      columns: table.columns.map(previewOf),
    };
    try {
      return { ...preview, suggested: chooseColumn(table) };
    } catch (error) {
      return { ...preview, suggested: -1, problem: (error as Error).message };
    }
  }

  /** A later call ends an earlier one at its next chunk. */
  async read(
    column: number,
    choices: ColumnChoices,
    onProgress: (share: number) => void,
  ): Promise<ColumnSummary> {
    const { table } = this;
    if (!table) throw new Error('No file is open.');
    this.stop();
    const ticket = this.latestRead;
    let reported = 0;
    const reading = await readTableColumn(table, column, choices, (share) => {
      if (ticket !== this.latestRead) throw new Error('Reading was cancelled.');
      if (Math.abs(share - reported) >= 0.01) onProgress((reported = share));
    });
    const { scan, unit, warnings, ambiguities, suspectedCodes, droppedCodes } = reading;
    const { values, counts, skipped, summaries, suspects, suspectRows, hidden } = scan;
    this.reading = { values, counts };
    return {
      count: values.length,
      people: counts ? sum(counts) : values.length,
      unit,
      bounds: suggestBounds(counts ? values.filter((_, i) => counts[i] > 0) : values, unit),
      skipped,
      summaries,
      suspects,
      suspectRows,
      hidden,
      warnings,
      ambiguities,
      suspectedCodes,
      droppedCodes,
      rows: shownRows(table, column, reading, choices.skipHidden),
    };
  }

  bin({ domain, scale, knee }: Scaling, outside: OutsidePolicy): Counted {
    const { reading = { values: new Float64Array() } } = this;
    const counted = population(reading.values, domain, { outside, counts: reading.counts, scale, knee });
    return counted.outside > 0 ? { ...counted, cost: capCost(reading, domain, outside) } : counted;
  }

  stop(): void {
    this.latestRead++;
    this.reading = undefined;
  }
}
