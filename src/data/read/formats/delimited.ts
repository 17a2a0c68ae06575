import { t } from '../../../i18n/translate.ts';
import { kindOf } from '../cells/kinds.ts';
import {
  type Batch,
  isBlank,
  SAMPLE_ROWS,
  sampleOf,
  type Separator,
  SEPARATORS,
  type Source,
  textOf,
} from '../source.ts';
import { alignerOf } from './aligned.ts';
import { type Chunks, firstText } from './decode.ts';
import { detectSeparator, LINES_EXAMINED } from './separator.ts';
import { createSplitter } from './split.ts';

const HEAD_LENGTH = 2 ** 18;
const DECLARATION = /^"?sep=(.)"?[^\S\n]*$/im;

export async function openDelimited(lines: Chunks<string>, chosen?: Separator): Promise<Source> {
  const head = await firstText(lines, HEAD_LENGTH);
  const warnings = new Set<string>();
  const declaration = DECLARATION.exec(head.slice(0, head.indexOf('\n')));
  const separator =
    chosen ?? SEPARATORS.find((known) => known === declaration?.[1]) ?? detectSeparator(head, warnings);
  const align = separator === ' ' ? alignerOf(head.split('\n', LINES_EXAMINED)) : undefined;

  async function* batches(): AsyncGenerator<Batch> {
    const splitter = createSplitter(separator);
    let isDeclaration = declaration !== null;
    for await (const { content, progress } of lines()) {
      // The `sep=` line stays as a blank row, so that row numbers match the file's.
      const text = isDeclaration ? content.slice(content.indexOf('\n')) : content;
      yield { rows: splitter.push(align ? text.split('\n').map(align).join('\n') : text), progress };
      isDeclaration = false;
    }
    yield { rows: splitter.push('', true), progress: 1 };
    if (splitter.hasStrayQuotes())
      warnings.add(t('Some quotation marks are not paired. Lines near them were read one at a time.'));
  }

  const sample = await sampleOf(batches());
  const filled = sample.filter((row) => !row.every(isBlank));
  // “4, 8, 15, 16” on one line is a list, not a table of one row. So is a vector that R printed, each line after its [index].
  const isIndexed = filled.length > 0 && filled.every(([first]) => /^\[\d+\]$/.test(textOf(first)));
  const isVector = isIndexed && sample.length < SAMPLE_ROWS && separator === ' ';
  const values = filled.length === 1 ? filled[0].filter((cell) => kindOf(cell) === 'value') : [];
  if (!isVector && !(values.length > 0.6 * filled[0]?.length))
    return { sample, batches, separator, warnings };
  const cells = isVector ? filled.flatMap((row) => row.slice(1).filter((cell) => !isBlank(cell))) : filled[0];
  const list = [{ rows: cells.map((cell) => [cell]), progress: 1 }];
  return { sample: await sampleOf(list), batches: () => list, separator, warnings: new Set() };
}
