import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CHUNK_BYTES } from '../../src/data/read/formats/text/decode.ts';
import { ENCODINGS } from '../../src/data/read/formats/text/encodings.ts';
import { openSource } from '../../src/data/read/open.ts';
import { encoded, read, valuesOf, warningsOf } from './support.ts';

const table = ([place, name, ...places]) =>
  `${place},${name}\n${places.map((one, i) => `${one},${10 * i + 5}`).join('\n')}\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');

const RUSSIAN = ['Город', 'Население', 'Москва', 'Новосибирск', 'Нижний Новгород', 'Ростов на Дону'];
const CHINESE = ['地区', '人口', '北京市', '上海市', '中国的广东省', '天津市'];
const ASCII_ROWS = 'Leeds,1\n'.repeat(CHUNK_BYTES);

test.each([
  ['shift_jis', ['都道府県', 'ポイント', '東京都', 'さいたま市', 'ソウル']],
  ['euc-kr', ['지역', '인구', '서울특별시', '부산광역시', '대구광역시', '경기도의 수원시']],
  ['gb18030', CHINESE],
  ['big5', ['地區', '人口', '臺北市', '新北市', '台中市的中區', '高雄市']],
  ['windows-1251', RUSSIAN],
  ['koi8-u', RUSSIAN],
  ['ibm866', RUSSIAN],
  ['iso-8859-5', RUSSIAN],
  ['windows-1253', ['Πόλη', 'Πληθυσμός', 'Αθήνα', 'Θεσσαλονίκη', 'Ηράκλειο']],
  ['windows-1255', ['עיר', 'תושבים', 'ירושלים', 'חיפה', 'רחובות']],
  ['windows-1256', ['المدينة', 'السكان', 'القاهرة', 'الرياض', 'بغداد']],
  ['windows-874', ['จังหวัด', 'ประชากร', 'กรุงเทพมหานคร', 'เชียงใหม่', 'ขอนแก่น']],
])('%s is detected, and said', async (encoding, words) => {
  const { values, warnings } = await read(encoded(table(words), encoding), { column: words[1] });
  expect(values).toHaveLength(words.length - 2);
  expect(warnings).toEqual([expect.stringContaining(`(${encoding})`)]);
});

test.each([
  ['V\xfd\x9aka \x9e\xe1ka', 'Výška žáka'],
  ['Popula\xe7\xe3o', 'População'],
  ['Gr\xf6\xdfe', 'Größe'],
  ['Temp \xb0C', 'Temp °C'],
  ['\xb5g', 'µg'],
  ['Pay in \xa3', 'Pay in £'],
  ['Preis \x80', 'Preis €'],
])('a Western header needs no notice (%#)', async (written, column) => {
  expect(await warningsOf(latin1(table(['Name', written, 'A', 'B'])), { column })).toBe('');
});

test('a pound sign is not taken for a Polish letter', async () => {
  expect(await valuesOf(latin1('pay\n\xa312\n\xa330\n'))).toEqual([12, 30]);
});

test('a file may end with its only accent', async () => {
  const { sample } = await openSource(new Blob([latin1('x,place\n1,caf\xe9')]));
  expect(sample[1]).toEqual(['1', 'café']);
});

test('a character may lie across the end of what is looked at', async () => {
  for (const padding of ['', 'a', 'aa']) {
    const text = `${padding}名,数\n${`${'名'.repeat(999)},1\n`.repeat(50)}`;
    expect(await warningsOf(text, { column: '数' })).toBe('');
  }
});

describe('after a long stretch of ASCII', () => {
  const late = Buffer.concat([
    latin1(`town,x\n${ASCII_ROWS}`),
    encoded('北京市,3万\n中国的广东省,2万\n上海市,5万\n天津市,1万\n', 'gb18030'),
  ]);

  test.each([
    ['plain', late],
    ['gzipped', gzipSync(late)],
  ])('the encoding is still detected, and said: %s', async (_, content) => {
    const { values, warnings } = await read(content, { column: 'x' });
    expect([...values.slice(-4)]).toEqual([30_000, 20_000, 50_000, 10_000]);
    expect(warnings).toContainEqual(expect.stringContaining('(gb18030)'));
  });

  test('bytes that contradict the start are pointed out', async () => {
    const joined = Buffer.concat([Buffer.from(`town,x\nKöln,2\n${ASCII_ROWS}`), latin1('K\xf6ln,2\n')]);
    expect(await warningsOf(joined)).toMatch(/cannot be read as Unicode, UTF-8/);
  });
});

describe('the user’s encoding', () => {
  test('reads what cannot be detected', async () => {
    const file = encoded(table(['Miasto', 'Dług', 'Opole', 'Radom']), 'windows-1250');
    expect(await warningsOf(file, { column: 'Dług', encoding: 'windows-1250' })).toBe('');
  });

  test('is questioned if the bytes do not fit it', async () => {
    const file = encoded(table(CHINESE), 'gb18030');
    expect(await warningsOf(file, { encoding: 'utf-8' })).toMatch(/cannot be read as/);
  });

  test.each(Object.keys(ENCODINGS).filter((label) => !label.startsWith('utf-16')))(
    'may be %s',
    async (encoding) => expect(await valuesOf('x\n4\n9\n', { encoding })).toEqual([4, 9]),
  );

  test.each([
    ['utf-16le', Buffer.from(table(CHINESE), 'utf16le')],
    ['utf-16be', Buffer.from(table(CHINESE), 'utf16le').swap16()],
    ['utf-16le', Buffer.from('5\n15\n25\n35\n', 'utf16le')],
  ])('is not needed for %s with no byte-order mark (%#)', async (encoding, file) => {
    expect(await valuesOf(file)).toEqual([5, 15, 25, 35]);
    expect(await valuesOf(file, { encoding })).toEqual([5, 15, 25, 35]);
  });
});

test('without WebAssembly, UTF-8 is read, and other text is refused with the cause', () => {
  const script = `import { readColumn } from './src/index.ts';
    globalThis.WebAssembly = undefined;
    for (const encoding of ['utf8', 'latin1']) {
      const file = new Blob([Buffer.from('Größe\\n4\\n9\\n', encoding)]);
      console.log(await readColumn(file).then(({ values }) => values.join(), String));
    }`;
  const flags = ['--import', 'tsx', '--input-type=module'];
  const { stdout } = spawnSync(process.execPath, flags, { input: script, encoding: 'utf8' });
  expect(stdout).toMatch(/^4,9\nReadError: The text is not UTF-8, and its encoding cannot be detected/);
});
