import { max, sum } from 'd3-array';
import { decompress } from 'fzstd';
import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { AsyncBuffer, Compressors, FileMetaData, RowGroup, SchemaElement } from 'hyparquet';
import { msg, t } from '../../../../i18n/translate.ts';
import { checkColumns, checkRows, checkSize, explained, READ_LIMITS, ReadError } from '../../limits.ts';
import { BATCH_ROWS, SAMPLE_ROWS, sparseRow } from '../../source.ts';
import type { Batch, Cell, Row, Source } from '../../source.ts';
import { conversionsOf, isUnsigned32 } from './parquet-types.ts';

/** A row group can hold millions of rows, so it is decoded in slices. */
const SLICE_ROWS = 500_000;
const BUILT_IN_CODECS = ['UNCOMPRESSED', 'SNAPPY', 'ZSTD'];

const BAD_COLUMN = msg('The column “{column}” cannot be read ({cause}). Save it as numbers or text.');
const unreadable = (cause: string): string =>
  t('The Parquet file cannot be read ({cause}). Download it again, or save it as CSV.', { cause });

/**
 * One row group as a file of its own. DuckDB starts a run of unsigned deltas with a 33-bit number, whose top bit the
 * parser's 32-bit path drops, so such a column is described to it as 64-bit.
 */
function metadataFor(whole: FileMetaData, group: RowGroup, column: SchemaElement): FileMetaData {
  const own = group.columns.find(({ meta_data: chunk }) => chunk?.path_in_schema[0] === column.name);
  const encodings = own?.meta_data?.encodings.filter((encoding) => encoding !== 'RLE');
  const alone = { ...whole, num_rows: group.num_rows, row_groups: [group] };
  if (!own?.meta_data || !isUnsigned32(column) || String(encodings) !== 'DELTA_BINARY_PACKED') return alone;
  const widened = { ...own, meta_data: { ...own.meta_data, type: 'INT64' as const } };
  const wide: SchemaElement = { name: column.name, type: 'INT64', repetition_type: column.repetition_type };
  return {
    ...alone,
    schema: whole.schema.map((element) => (element === column ? wide : element)),
    row_groups: [{ ...group, columns: group.columns.map((chunk) => (chunk === own ? widened : chunk)) }],
  };
}

export async function openParquet(blob: Blob): Promise<Source> {
  const file: AsyncBuffer = {
    byteLength: blob.size,
    slice: (start, end) => blob.slice(start, end).arrayBuffer(),
  };
  const metadata = await explained(unreadable, () => parquetMetadataAsync(file));
  // Some writers leave the footer's own count at 0.
  const total = sum(metadata.row_groups, (group) => Number(group.num_rows));
  const columns = parquetSchema(metadata).children.flatMap(({ element, children }) =>
    children.length === 0 ? [element] : [],
  );
  checkRows(total);
  checkColumns(columns.length);
  const chunks = metadata.row_groups.flatMap((group) => group.columns.flatMap((one) => one.meta_data ?? []));
  const largest = max(chunks, (chunk) => Number(chunk.total_uncompressed_size)) ?? 0;
  checkSize(largest, READ_LIMITS.fileBytes, 'Unpacked, a column', t('Save it with smaller row groups.'));
  const compressors: Compressors = {
    ZSTD: (bytes) => decompress(bytes),
    ...(chunks.some(({ codec }) => !BUILT_IN_CODECS.includes(codec)) &&
      (await import('./parquet-codecs.ts')).RARER_CODECS),
  };
  const conversions = await conversionsOf(metadata, columns);

  async function* slicesOf(index: number, sliceRows: number): AsyncGenerator<Cell[], undefined> {
    const column = columns[index];
    const { convert } = conversions[index];
    for (const group of metadata.row_groups) {
      for (let rowStart = 0; rowStart < group.num_rows; rowStart += sliceRows) {
        const rowEnd = Math.min(Number(group.num_rows), rowStart + sliceRows);
        const cells = new Array<Cell>(rowEnd - rowStart);
        await explained(unreadable, () =>
          parquetRead({
            file,
            metadata: metadataFor(metadata, group, column),
            compressors,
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
        yield cells;
      }
    }
  }

  const sample = Array.from({ length: Math.min(total, SAMPLE_ROWS) }, (): Row => []);
  const failures = new Map<number, string>();
  for (const [index, column] of columns.entries()) {
    let row = 0;
    try {
      for await (const cells of slicesOf(index, SAMPLE_ROWS)) {
        for (const cell of cells.slice(0, sample.length - row)) sample[row++][index] = cell;
        if (row === sample.length) break;
      }
    } catch (error) {
      if (!(error instanceof ReadError) || failures.size + 1 === columns.length) throw error;
      failures.set(index, BAD_COLUMN({ column: column.name, cause: (error.cause as Error).message }));
    }
  }
  return {
    names: columns.map(({ name }) => name),
    sample,
    async *batches(wanted): AsyncGenerator<Batch, void, void> {
      for (const index of wanted) if (failures.has(index)) throw new ReadError(failures.get(index));
      // A small file's rows are all at hand, labels included.
      if (total === sample.length) return yield { rows: sample, progress: 1 };
      const readers = wanted.map((index) => slicesOf(index, SLICE_ROWS));
      for (let start = 0; start < total;) {
        const slices = await Promise.all(readers.map(async (reader) => (await reader.next()).value ?? []));
        for (let done = 0; done < slices[0].length; done += BATCH_ROWS) {
          const rows = slices[0]
            .slice(done, done + BATCH_ROWS)
            .map((_, i) => sparseRow(wanted, (_column, place) => slices[place][done + i]));
          yield { rows, progress: (start += rows.length) / total };
        }
      }
    },
    doubtsOf(index) {
      const doubt = failures.get(index) ?? conversions[index].doubt;
      return doubt ? [doubt] : [];
    },
    warnings: new Set(),
  };
}
