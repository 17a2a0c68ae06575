import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { honestTable } from '../support/honest-tables.ts';
import { read } from './support.ts';

test(
  'of 10,000 honest tables, none loses a row or has a value changed',
  { tags: 'slow', timeout: 300_000 },
  async () => {
    const misread = [];
    for (let seed = 0; seed < 10_000; seed++) {
      const { text, heading, values } = honestTable(seed);
      const result = await read(text, { column: heading });
      if (!isDeepStrictEqual([...result.values], values))
        misread.push({ seed, text, warnings: result.warnings });
    }
    expect(misread).toEqual([]);
  },
);
