import { mean } from 'd3-array';
import { t } from '../../../../i18n/translate.ts';
import { kindsInColumn } from '../../cells/kinds.ts';
import { isBlank, SAMPLE_ROWS, sampleOf, SEPARATORS, textOf } from '../../source.ts';
import type { Batch, Row, Separator, Source } from '../../source.ts';
import { alignerOf } from './aligned.ts';
import { type Chunks, firstText } from './decode.ts';
import { checkFixedWidth } from './fixed-width.ts';
import { detectSeparator, LINES_EXAMINED, readAsOne } from './separator.ts';
import { createSplitter } from './split.ts';

const HEAD_LENGTH = 2 ** 18;
const DECLARATION = /^"?sep=(.)"?[^\S\n]*$/im;

/** From the surest to the bare comma. But “1,5”, “1,000,000” and “1 000” are one number each. */
const LIST_MARKS = [/[;\t|，、；،]/, /, /, /\s+(?:- )?/, /,/];
const ONE_LINE =
  /^(?:([^\d\n,;\t|，、；]+)[\n:：]\s*)?(?!\d+,\d+$|\d+ \d{3}$|[\d, ]*\d[, ]0\d\d\b)([^\n"]+)$/;

const isList = (cells: Row): boolean =>
  (mean(kindsInColumn(cells), (kind) => +(kind === 'value')) ?? 0) > 0.6;

/** “4, 8, 15, 16” on one line, perhaps under a heading, is a list: not a table of one row, nor one number. */
function listOnALine(rows: Row[], text: string): Row | undefined {
  const [, heading = [], line = ''] = (text.length < HEAD_LENGTH && ONE_LINE.exec(text.trim())) || [];
  const cells = LIST_MARKS.map((mark) => line.split(mark)).find((parts) => parts.length > 1 && isList(parts));
  return cells ? [heading, cells].flat() : rows.length === 1 && isList(rows[0]) ? rows[0] : undefined;
}

export async function openDelimited(lines: Chunks<string>, chosen?: Separator): Promise<Source> {
  const head = await firstText(lines, HEAD_LENGTH);
  const warnings = new Set<string>();
  const firstLines = head.split('\n', LINES_EXAMINED);
  if (!chosen) checkFixedWidth(firstLines, warnings);
  const declaration = DECLARATION.exec(head.slice(0, head.indexOf('\n')));
  const separator =
    chosen ?? SEPARATORS.find((known) => known === declaration?.[1]) ?? detectSeparator(head, warnings);
  const align = separator === ' ' ? alignerOf(firstLines) : undefined;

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
  // R prints a vector over several lines, each after its [index].
  const isIndexed = filled.length > 0 && filled.every(([first]) => /^\[\d+\]$/.test(textOf(first)));
  const cells =
    isIndexed && sample.length < SAMPLE_ROWS && separator === ' '
      ? filled.flatMap((row) => row.slice(1).filter((cell) => !isBlank(cell)))
      : listOnALine(filled, chosen ? '' : head);
  if (!cells) return { sample, batches, separator, warnings };
  const list = [{ rows: cells.map((cell) => [cell]), progress: 1 }];
  const joined = cells.map(textOf).find((cell) => /^\d+,\d+,\d/.test(cell));
  const doubts = new Set(joined ? [readAsOne(joined)] : []);
  return { sample: await sampleOf(list), batches: () => list, separator, warnings: doubts };
}
