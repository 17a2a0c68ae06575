import { afterEach, expect, test } from 'vitest';
import { activate, keyOf } from '../../src/i18n/catalogue.ts';
import { column, summaryOf } from './support.ts';

afterEach(() => activate('en', {}));

test('an ambiguous cell is quoted as typed, and its readings have no thousands separator', async () => {
  activate('es', {});
  const { ambiguities } = await summaryOf(column('12.345', '23.456'));
  expect(ambiguities[0].text).toMatch(/“12\.345”.* 12,345, not 12345\.$/);
});

test('a column’s translated name does not change how it is read', async () => {
  activate('es', { [keyOf(['Value'])]: ['Duration'] });
  expect(await summaryOf('7:30\n8:15\n9:45\n')).toMatchObject({ name: 'Duration', unit: { kind: 'clock' } });
});

test('what stands in for a cell is translated when it is shown', async () => {
  activate('es', { [keyOf(['(nested data)'])]: ['(datos anidados)'] });
  const { skipped, rows } = await summaryOf('[{"x": 4}, {"x": [1]}, {"x": 9}]');
  expect([skipped.first[0].text, rows[1].cells[0]]).toEqual(['(datos anidados)', '(datos anidados)']);
});
