import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import {
  type AsyncBuffer,
  type Compressors,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { checkColumns, checkRows, checkSize, explained, READ_LIMITS } from '../limits.ts';
import { type Batch, type Cell, type Row, SAMPLE_ROWS, type Source, sparseRow, toCell } from '../source.ts';

const COMPRESSORS: Compressors = { ZSTD: (bytes) => decompress(bytes), GZIP: (bytes) => gunzipSync(bytes) };
/** A row group can hold millions of rows, so it is decoded in slices. */
const SLICE_ROWS = 500_000;
const BATCH_ROWS = 10_000;
const TICKS_A_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

const unreadable = (cause: string): string =>
  `The Parquet file cannot be read (${cause}). Download it again, or save it with Snappy or ZSTD compression.`;

/** The parser leaves a time of day as a count of ticks. */
function converterFor({
  logical_type: logical,
  converted_type: converted,
}: SchemaElement): (value: unknown) => Cell {
  const unit =
    logical?.type === 'TIME'
      ? logical.unit
      : converted === 'TIME_MILLIS'
        ? 'MILLIS'
        : converted === 'TIME_MICROS' && 'MICROS';
  return unit
    ? (value) => (value === null ? null : new Date(Number(value) / TICKS_A_MILLISECOND[unit]))
    : toCell;
}

export async function openParquet(blob: Blob): Promise<Source> {
  const file: AsyncBuffer = {
    byteLength: blob.size,
    slice: (start, end) => blob.slice(start, end).arrayBuffer(),
  };
  const metadata = await explained(unreadable, () => parquetMetadataAsync(file));
  const total = Number(metadata.num_rows);
  const columns = parquetSchema(metadata).children.flatMap(({ element, children }) =>
    children.length === 0 ? [element] : [],
  );
  checkRows(total);
  checkColumns(columns.length);
  for (const { meta_data: chunk } of metadata.row_groups.flatMap((group) => group.columns)) {
    checkSize(
      Number(chunk?.total_uncompressed_size ?? 0),
      READ_LIMITS.fileBytes,
      'Unpacked, a column',
      'Save it with smaller row groups.',
    );
  }

  const cellsOf = async (column: SchemaElement, rowStart: number, rowEnd: number): Promise<Cell[]> => {
    const cells = new Array<Cell>(rowEnd - rowStart);
    const convert = converterFor(column);
    await explained(unreadable, () =>
      parquetRead({
        file,
        metadata,
        compressors: COMPRESSORS,
        columns: [column.name],
        rowStart,
        rowEnd,
        onChunk({ columnData, rowStart: first }) {
          const end = Math.min(rowEnd, first + columnData.length);
          for (let row = Math.max(rowStart, first); row < end; row++)
            cells[row - rowStart] = convert(columnData[row - first]);
        },
      }),
    );
    return cells;
  };

  const sample = Array.from({ length: Math.min(total, SAMPLE_ROWS) }, (): Row => []);
  for (const [index, column] of columns.entries()) {
    (await cellsOf(column, 0, sample.length)).forEach((cell, row) => (sample[row][index] = cell));
  }
  return {
    names: columns.map(({ name }) => name),
    sample,
    async *batches(column): AsyncGenerator<Batch> {
      for (let start = 0; start < total; start += SLICE_ROWS) {
        const cells = await cellsOf(columns[column], start, Math.min(total, start + SLICE_ROWS));
        for (let done = 0; done < cells.length;) {
          const rows = cells.slice(done, (done += BATCH_ROWS)).map((cell) => sparseRow(column, cell));
          yield { rows, progress: Math.min(1, (start + done) / total) };
        }
      }
    },
    warnings: new Set(),
  };
}
