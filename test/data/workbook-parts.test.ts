import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { READ_LIMITS } from '../../src/data/read/limits.ts';
import { spreadsheet } from '../support/workbook.ts';
import { read, valuesOf } from './support.ts';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([kind, target]) => `<Relationship Id="${kind}" Type="${TYPES}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

const BOOK = '<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>';
const STRINGS = '<sst><si><t>born</t></si></sst>';
const STYLES = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>';
const SHEET = `<worksheet><sheetData><row><c t="s"><v>0</v></c></row>
  <row><c s="1"><v>25572</v></c></row><row><c s="1"><v>25579</v></c></row></sheetData></worksheet>`;
const TARGETS = {
  worksheet: 'worksheets/sheet1.xml',
  sharedStrings: 'sharedStrings.xml',
  styles: 'styles.xml',
};

/** Its column is found only through the strings, and holds these days only through the styles. */
const USUAL = {
  '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': BOOK,
  'xl/_rels/workbook.xml.rels': links(TARGETS),
  'xl/worksheets/sheet1.xml': SHEET,
  'xl/sharedStrings.xml': STRINGS,
  'xl/styles.xml': STYLES,
};
const DAYS = [3, 10];

const zipOf = (parts, rename = String) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [rename(name), strToU8(text)])));
const without = (unwanted) => Object.fromEntries(Object.entries(USUAL).filter(([name]) => name !== unwanted));
const withBackslashes = (name) => name.replaceAll('/', '\\');

describe.each([
  ['as usual', String],
  ['in capitals', (name) => name.toUpperCase()],
  ['with backslashes', withBackslashes],
  ['from the root', (name) => `/${name}`],
  ['from “./”', (name) => `./${name}`],
])('entries that are named %s', (_, rename) => {
  test.each([
    ['the usual parts', USUAL],
    ['no links from the top', without('_rels/.rels')],
    [
      'links in another spelling',
      {
        ...USUAL,
        'xl/_rels/workbook.xml.rels': links({
          worksheet: 'Worksheets\\Sheet1.XML',
          sharedStrings: '/xl/SharedStrings.xml',
          styles: '../xl/./styles.xml',
        }),
      },
    ],
    [
      'parts with names of their own',
      {
        '_rels/.rels': links({ officeDocument: '/my%20book/main.xml' }),
        'my book/main.xml': BOOK,
        'my book/_rels/main.xml.rels': links({
          worksheet: 'año',
          sharedStrings: '../words.xml',
          styles: 's.xml',
        }),
        'my book/año': SHEET,
        'words.xml': STRINGS,
        'my book/s.xml': STYLES,
      },
    ],
  ])('give an xlsx with %s', async (_, parts) => {
    expect(await valuesOf(zipOf(parts, rename), { column: 'born' })).toEqual(DAYS);
  });

  test('give an ods', async () => {
    const row =
      '<table:table-row><table:table-cell office:value-type="float" office:value="7"/></table:table-row>';
    const content = strFromU8(unzipSync(spreadsheet(row))['content.xml']);
    expect(await valuesOf(zipOf({ mimetype: 'ods', 'content.xml': content }, rename))).toEqual([7]);
  });

  test('give a plain zip’s table, and not what comes with it', async () => {
    const longer = '1\n'.repeat(99);
    const files = {
      'data/a.csv': 'x\n4\n9\n',
      'data/README.txt': longer,
      '__MACOSX/data/._a.csv': longer,
      'content.xml': '<about/>',
    };
    expect(await read(zipOf(files, rename))).toMatchObject({ values: Float64Array.of(4, 9), warnings: [] });
  });
});

test.each(['xl/workbook.xml', 'xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'])(
  'a workbook without %s is refused, and the part named',
  async (name) => {
    await expect(read(zipOf(without(name)))).rejects.toThrow(`its part “${name}” is missing`);
  },
);

test('a workbook with too few strings is refused', async () => {
  await expect(read(zipOf({ ...USUAL, 'xl/sharedStrings.xml': '<sst/>' }))).rejects.toThrow(/incomplete/);
});

test('other documents are known through backslashes too', async () => {
  await expect(read(zipOf({ 'word/document.xml': '<a/>' }, withBackslashes))).rejects.toThrow(/Word/);
  await expect(read(zipOf({ 'xl/Workbook.bin': '1' }, withBackslashes))).rejects.toThrow(/xlsb/);
});

test('the limit on an unpacked workbook is on its parts together', async () => {
  const usual = READ_LIMITS.unzippedBytes;
  onTestFinished(() => void (READ_LIMITS.unzippedBytes = usual));
  READ_LIMITS.unzippedBytes = Object.values(USUAL).join('').length - 1;
  await expect(read(zipOf(USUAL))).rejects.toThrow(/Unpacked, the workbook is larger/);
});
