import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTableColumn } from '../../src/data/read/column.ts';
import { openSource } from '../../src/data/read/open.ts';
import { findColumn, tableOf } from '../../src/data/read/table/table.ts';

const ENCODERS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  windows1252: (text) =>
    Buffer.from(text.replaceAll('€', '\x80').replaceAll('−', '-').replaceAll('😀', '?'), 'latin1'),
};

const dialects = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  marks: fc.constantFrom(
    ['', '.'],
    [',', '.'],
    [' ', '.'],
    ["'", '.'],
    ['', ','],
    ['.', ','],
    ['\u00a0', ','],
  ),
  sign: fc.constantFrom('#', '$#', '# €', '#%'),
  negative: fc.constantFrom('-#', '−#', '(#)'),
  padding: fc.constantFrom('', ' '),
  quotesAll: fc.boolean(),
  declares: fc.boolean(),
  title: fc.boolean(),
  footnote: fc.boolean(),
  hasNames: fc.boolean(),
  endsWithNewline: fc.boolean(),
  chunkBytes: fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 8, max: 400 })),
});

const rows = fc
  .array(
    fc.record({
      cents: fc.option(fc.integer({ min: -1e9, max: 1e9 }), { freq: 10 }),
      name: fc.constantFrom('Zoë', 'Li, Na', 'say "hi"', 'two\nlines', 'a;b|c', '😀'),
      missing: fc.constantFrom('NA', 'null', ':', '***'),
      blankBefore: fc.nat(9).map((digit) => digit === 0),
    }),
    { minLength: 3, maxLength: 25 },
  )
  .filter((all) => all.some(({ cents }) => cents !== null));

function write(records, { separator, marks: [group, decimal], ...dialect }) {
  const number = (cents) => {
    const [whole, fraction] = (Math.abs(cents) / 100).toFixed(2).split('.');
    const text = dialect.sign.split('#').join(whole.replace(/\B(?=(\d{3})+$)/g, group) + decimal + fraction);
    return cents < 0 ? dialect.negative.split('#').join(text) : text;
  };
  const cell = (text) =>
    dialect.quotesAll || text.includes(separator) || /["\n]/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const line = (name, value) =>
    [...(dialect.hasNames ? [name] : []), value]
      .map((text) => dialect.padding + cell(text) + dialect.padding)
      .join(separator);
  const lines = [
    ...(dialect.declares ? [`sep=${separator}`] : []),
    ...(dialect.title ? ['A table of costs', ''] : []),
    line('Name', 'Coût'),
    ...records.flatMap(({ cents, name, missing, blankBefore }) => [
      ...(blankBefore ? [''] : []),
      line(name, cents === null ? missing : number(cents)),
    ]),
    ...(dialect.footnote ? ['', 'Source: made up'] : []),
    ...(dialect.endsWithNewline ? [''] : []),
  ];
  return ENCODERS[dialect.encoding](lines.join(dialect.newline));
}

test('random columns in random dialects read back exactly, wherever the chunks end', async () => {
  await fc.assert(
    fc.asyncProperty(rows, dialects, async (records, dialect) => {
      const source = await openSource(new Blob([write(records, dialect)]), {}, dialect.chunkBytes);
      const { table, index } = findColumn(tableOf(source), 'coût');
      const { values, skipped } = (await readTableColumn(table, index)).scan;
      const expected = records.flatMap(({ cents }) => (cents === null ? [] : [cents / 100]));
      expect([...values]).toEqual(expected);
      expect(skipped.count).toBe(records.length - expected.length);
    }),
    { seed: 4, numRuns: 600 },
  );
});

test('every double survives its shortest spelling', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { maxLength: 40 }),
      async (numbers) => {
        const expected = [0.5, ...numbers.map((number) => number + 0)];
        const { scan } = await readTableColumn(tableOf(await openSource(new Blob([expected.join('\n')]))), 0);
        expect([...scan.values]).toEqual(expected);
      },
    ),
    { seed: 5 },
  );
});
