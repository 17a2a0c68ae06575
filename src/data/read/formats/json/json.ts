import { t } from '../../../../i18n/translate.ts';
import { checkSize, explained, READ_LIMITS } from '../../limits.ts';
import { type Batch, SAMPLE_ROWS, type Source } from '../../source.ts';
import { type Chunks, firstText, wholeLines } from '../text/decode.ts';
import { parseDocument, parseLeniently } from './json-parse.ts';
import { layoutOf, sourceOfDocument } from './json-tables.ts';

const invalid = (cause: string): string =>
  t('The file is not valid JSON ({cause}). Mend it there, or export it again.', { cause });

async function openDocument(text: Chunks<string>, size: number): Promise<Source> {
  const limit = READ_LIMITS.documentBytes;
  const advice = t('Save it as JSON Lines or CSV, which can be streamed.');
  const whole = size > limit ? '' : await firstText(text, limit + 1);
  checkSize(Math.max(size, whole.length), limit, 'The JSON document', advice);
  const source = await explained(invalid, () => sourceOfDocument(parseDocument(whole)));
  return {
    ...source,
    // A fault in a long list is met only when its piece is parsed.
    async *batches(columns): AsyncGenerator<Batch> {
      const batches = (source.batches(columns) as Iterable<Batch>)[Symbol.iterator]();
      for (let next; !(next = await explained(invalid, () => batches.next())).done;) yield next.value;
    },
  };
}

const BROKEN = Symbol('not JSON');

function parseLine(line: string): unknown {
  try {
    return /^\s*($|\/\/|```)/.test(line) ? undefined : parseLeniently(line.replace(/,\s*$/, ''));
  } catch {
    return BROKEN;
  }
}

/** One JSON document, or JSON Lines if the first of several lines is complete by itself. */
export async function openJson(text: Chunks<string>, size: number): Promise<Source> {
  const head = (await firstText(text, 2 ** 20))
    .split('\n', SAMPLE_ROWS)
    .map(parseLine)
    .filter((record) => record !== undefined);
  if (head.length < 2 || head[0] === BROKEN) return openDocument(text, size);
  const known = head.filter((record) => record !== BROKEN);
  const { rowOf, ...layout } = layoutOf(known, known);
  const warnings = new Set<string>();
  return {
    ...layout,
    async *batches(columns): AsyncGenerator<Batch> {
      for await (const { content, progress } of wholeLines(text)()) {
        const records = content.slice(0, -1).split('\n').map(parseLine);
        if (records.includes(BROKEN))
          warnings.add(t('Some lines are not valid JSON. They count as skipped.'));
        yield { rows: records.map((record) => rowOf(record === BROKEN ? null : record, columns)), progress };
      }
    },
    warnings,
  };
}
