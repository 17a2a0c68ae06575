import { kindOf } from '../cells/kinds.ts';
import {
  type Batch,
  isBlank,
  SAMPLE_ROWS,
  type Separator,
  SEPARATORS,
  type Source,
  sourceOfRows,
} from '../source.ts';
import { type Chunks, firstText } from './decode.ts';
import { detectSeparator } from './separator.ts';
import { createSplitter } from './split.ts';

const HEAD_LENGTH = 2 ** 18;
const DECLARATION = /^"?sep=(.)"?[^\S\n]*$/im;

export async function openDelimited(lines: Chunks<string>, chosen?: Separator): Promise<Source> {
  const head = await firstText(lines, HEAD_LENGTH);
  const warnings = new Set<string>();
  const declaration = DECLARATION.exec(head.slice(0, head.indexOf('\n')));
  const separator =
    chosen ?? SEPARATORS.find((known) => known === declaration?.[1]) ?? detectSeparator(head, warnings);

  async function* batches(): AsyncGenerator<Batch> {
    const splitter = createSplitter(separator);
    let isDeclaration = declaration !== null;
    for await (const { content, progress } of lines()) {
      // The `sep=` line stays as a blank row, so that row numbers match the file's.
      yield { rows: splitter.push(isDeclaration ? content.slice(content.indexOf('\n')) : content), progress };
      isDeclaration = false;
    }
    yield { rows: splitter.push('', true), progress: 1 };
    if (splitter.hasStrayQuotes())
      warnings.add('Some quotation marks are not paired. Lines near them were read one at a time.');
  }

  const sample = await sampleOf(batches());
  const filled = sample.filter((row) => !row.every(isBlank));
  // “4, 8, 15, 16” on one line is a list, not a table of one row.
  if (
    filled.length === 1 &&
    filled[0].filter((cell) => kindOf(cell) === 'value').length > 0.6 * filled[0].length
  ) {
    return {
      ...sourceOfRows(filled[0].map((cell) => [cell])),
      separator,
    };
  }
  return { sample, batches, separator, warnings };
}

const MOST_SAMPLE_CELLS = 200_000;

async function sampleOf(batches: AsyncIterable<Batch>): Promise<Batch['rows']> {
  const sample: Batch['rows'] = [];
  let cells = 0;
  for await (const { rows } of batches) {
    for (const row of rows) {
      if (sample.length === SAMPLE_ROWS || (cells > MOST_SAMPLE_CELLS && sample.length > 50)) return sample;
      sample.push(row);
      cells += row.length;
    }
  }
  return sample;
}
