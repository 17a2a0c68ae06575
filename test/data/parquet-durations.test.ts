import { duration, int64, tableFromArrays, tableToIPC, TimeUnit } from '@uwdata/flechette';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { ReadingSession } from '../../src/data/read/session.ts';
import { read, valuesOf, warningsOf } from './support.ts';

function schemaOf(type) {
  const table = tableFromArrays({ wait: [0n] }, { types: { wait: type } });
  return Buffer.from(tableToIPC(table, { format: 'stream' })).toString('base64');
}

const fileOf = (ticks, schema) =>
  parquetWriteBuffer({
    columnData: [{ name: 'wait', data: ticks, type: 'INT64' }],
    kvMetadata: [{ key: 'ARROW:schema', value: schema }],
  });

async function kindOf(content) {
  const session = new ReadingSession();
  await session.open(new Blob([content]), {});
  return (await session.read(0, {}, () => {})).unit.kind;
}

test.each([
  ['SECOND', 1],
  ['MILLISECOND', 1e3],
  ['MICROSECOND', 1e6],
  ['NANOSECOND', 1e9],
])('a duration in units of a %s becomes seconds, with no rounding', async (unit, ticksASecond) => {
  const tick = fc.oneof(fc.bigInt(-9999n, 9999n), fc.bigInt(-(10n ** 14n), 10n ** 14n));
  await fc.assert(
    fc.asyncProperty(fc.array(tick, { minLength: 1, maxLength: 2 }), async (ticks) => {
      const file = fileOf(ticks, schemaOf(duration(TimeUnit[unit])));
      const digitsOf = (seconds) => (seconds + 0).toPrecision(15);
      const expected = ticks.map((count) => digitsOf(Number(count) / ticksASecond));
      expect((await valuesOf(file)).map(digitsOf)).toEqual(expected);
      expect(await kindOf(file)).toBe('duration');
    }),
    { seed: 1 },
  );
});

test('milliseconds are not taken for thousands, and a null is skipped', async () => {
  const file = fileOf([1234n, null, 2345n, 9876n], schemaOf(duration(TimeUnit.MILLISECOND)));
  expect(await read(file)).toEqual({
    values: Float64Array.of(1.234, 2.345, 9.876),
    skipped: 1,
    warnings: [expect.stringContaining('Skipped 1')],
  });
});

test('whole numbers stay so, and are questioned only if the schema is damaged', async () => {
  expect(await read(fileOf([40n, 7n], schemaOf(int64())))).toMatchObject({
    values: Float64Array.of(40, 7),
    warnings: [],
  });
  expect(await warningsOf(fileOf([40n, 7n], 'damaged!'))).toMatch(/Arrow schema cannot be read/);
});

test.each([
  ['timedelta64[ns]', 'duration'],
  ['object', 'clock'],
])('a time whose type in pandas is %s is a %s', async (type, kind) => {
  const file = parquetWriteBuffer({
    columnData: [{ name: 'wait', data: [90_000_000n, 7_200_000_000n] }],
    schema: [
      { name: 'root', num_children: 1 },
      { name: 'wait', type: 'INT64', converted_type: 'TIME_MICROS', repetition_type: 'REQUIRED' },
    ],
    kvMetadata: [{ key: 'pandas', value: JSON.stringify({ columns: [{ name: 'wait', numpy_type: type }] }) }],
  });
  expect(await valuesOf(file)).toEqual([90, 7200]);
  expect(await kindOf(file)).toBe(kind);
});
