import { MOST_NAMED, type NamedRows, noRows, note } from '../notices/named-rows.ts';
import { isBlank, type Row } from '../source.ts';
import { startsNotes } from '../table/footnotes.ts';
import type { Table } from '../table/table.ts';

/** Sorts the rows that gave no value into people who did not answer, blank rows, and footnotes. */
export class SkippedRows {
  /** Text since the last value. It is footnotes only if no value follows. */
  notes = noRows();
  private readonly all = noRows();
  private lastBlankRow = -1;

  constructor(private readonly table: Table) {}

  add(row: number, cells: Row, text: string): 'person' | 'blank' | 'note' {
    // Formats that name their fields, such as JSON, have no footnotes, and a record of nulls is still a person.
    const hasRecords = this.table.source.names !== undefined;
    if (hasRecords ? cells.length === 0 : cells.every(isBlank)) {
      this.lastBlankRow = row;
      return 'blank';
    }
    note(this.all, row, cells, text);
    if (hasRecords || this.notes.count === MOST_NAMED) return 'person';
    const followsBlank = this.lastBlankRow === row - 1;
    if (this.notes.count === 0 && !startsNotes(cells, this.table.width, followsBlank)) return 'person';
    note(this.notes, row, cells, text);
    return 'note';
  }

  /** A value shows that the table has not ended, so the text above it was people. */
  sawValue(): void {
    if (this.notes.count > 0) this.notes = noRows();
  }

  get people(): NamedRows {
    const noteRows = new Set(this.notes.first.map(({ row }) => row));
    return {
      count: this.all.count - this.notes.count,
      first: this.all.first.filter(({ row }) => !noteRows.has(row)),
    };
  }
}
