import { readFileSync } from 'node:fs';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { afterEach, expect, test } from 'vitest';
import { faultsOfTranslation, faultsOfUse } from '../../scripts/messages/faults.ts';
import { findMessages } from '../../scripts/messages/find.ts';
import { compileCatalogue, readPo, translationIn } from '../../scripts/messages/po.ts';
import { englishMessages, usesInCode } from '../../scripts/messages/sources.ts';
import { readNumber } from '../../src/i18n/typed-number.ts';
import { formatDistance, formatValue } from '../../src/data/units.ts';
import { activate } from '../../src/i18n/catalogue.ts';
import { causeOf } from '../../src/i18n/causes.ts';
import { formatCount, formatList, formatPeople, formatShare } from '../../src/i18n/format.ts';
import { localeFor, preferredLanguage, TRANSLATED } from '../../src/i18n/languages.ts';
import { wrapped } from '../../src/i18n/lines.ts';
import { partsOf } from '../../src/i18n/marks.ts';
import { inOneNotation } from '../../src/i18n/numbers.ts';
import { parsed } from '../../src/i18n/parse.ts';
import { sentences, t } from '../../src/i18n/translate.ts';
import { population } from '../../src/ldp/population.ts';
import { readHash, readKeyTexts } from '../../src/settings/link.ts';
import { DEFAULTS } from '../../src/settings/settings.ts';
import { pseudo } from '../support/pseudo.ts';

afterEach(() => activate('en', {}));
const speak = async (language) => activate(language, await compileCatalogue(language));

test('each message in the code gets the values that it names', () => {
  const uses = usesInCode();
  expect(uses.length).toBeGreaterThan(1000);
  expect(
    uses.flatMap((use) => faultsOfUse(use).map((fault) => `${use.file}: “${use.message}”: ${fault}`)),
  ).toEqual([]);
});

test('the page reads each message as Lingui’s parser does, or it would not find the translation', () => {
  for (const { message } of englishMessages().values())
    expect(parsed(message)).toEqual(compileMessageOrThrow(message));
});

test.each(TRANSLATED)('%s has every message, with the values and tags of the English', async (language) => {
  const sources = englishMessages();
  const entries = await readPo(language);
  const faults = [...sources].flatMap(([id, { message }]) =>
    faultsOfTranslation(message, translationIn(entries, id), language).map(
      (fault) => `“${message}”: ${fault}`,
    ),
  );
  expect(faults).toEqual([]);
  // The students' catalogue is chosen by these files.
  const filesIn = (entry) => entry.origin.map(([file]) => file);
  expect(Object.values(entries).map(filesIn), 'Run npm run messages.').toEqual(
    [...sources.values()].map(({ files }) => files),
  );
});

test.each([
  ['', 'it is not translated'],
  ['<b>{n} filas</b>', 'it lacks {file}'],
  ['<b>{n} filas</b> en {archivo} {file}', 'the English has no {archivo}'],
  ['{n} filas en {file}', 'it lacks <b>'],
  ['<b>{n} filas en {file}', '<b> is not closed'],
  ['<b>{n, plural, few {# filas} other {# filas}}</b> en {file}', 'es has no plural “few”'],
  ['<b>{n, plural, one {# fila}}</b> en {file}', 'a plural lacks “other”'],
  ['<b>{n}</b> en {file, plural, other {#}}', 'the English does not count {file}'],
])('the translation “%s” is refused', (translation, fault) => {
  expect(
    faultsOfTranslation('<b>{n, plural, one {# row} other {# rows}}</b> in {file}', translation, 'es'),
  ).toEqual([fault]);
});

test.each([
  [`() => t('Off by {error}.', { eror })`, 'nothing is given for {error}'],
  [`() => t('A <bond>bound</bond>')`, 'nothing is given for <bond>'],
  [`const NAME = t('Coin')`, 'it is outside any function, so it needs msg'],
])('the code %s is refused', (code, fault) => {
  expect(findMessages('a.ts', code).flatMap(faultsOfUse)).toContain(fault);
});

test('a user’s text stays text inside a message', () => {
  const name = String.raw`<b>C:\x86 {name} $& #</b>`;
  expect(partsOf(t('<i>{name}</i> has {n, plural, other {# rows}}', { name, n: 1200 }))).toEqual([
    { name: 'i', parts: [name] },
    ' has 1,200 rows',
  ]);
});

test.each([
  ['en', ['61,395', '1 person', '12.5%', 'a, b and c', 'Jan 8, 2022', '5.2 min']],
  ['es', ['61.395', '1 persona', '12,5\u00a0%', 'a, b y c', '8 ene 2022', '5,2 min']],
  ['zh-Hans', ['61,395', '1 人', '12.5%', 'a、b和c', '2022年1月8日', '5.2分钟']],
])(
  '%s writes numbers, lists, dates and units its own way, and a CSV’s cells alike',
  async (language, texts) => {
    await speak(language);
    const days = { domain: [19_000, 19_100], unit: { kind: 'date' } };
    const seconds = { domain: [0, 312], unit: { kind: 'duration' } };
    expect([
      formatCount(61_395),
      formatPeople(1),
      formatShare(0.125),
      formatList(['a', 'b', 'c']),
      formatValue(days, 19_000),
      formatDistance(seconds, 1),
    ]).toEqual(texts);
    expect([
      inOneNotation(() => formatValue(days, 19_000)),
      inOneNotation(() => formatValue(seconds, 312)),
      readNumber('0,5').value,
      readNumber('0.5').value,
    ]).toEqual(['2022-01-08', '5 min 12 s', 0.5, 0.5]);
  },
);

test.each([
  ['es', ['es-MX'], ['61,395 personas', '12.5%']],
  ['es', ['en-US', 'not a tag', 'es-AR'], ['61.395 personas', '12,5%']],
  ['es', ['en-US'], ['61.395 personas', '12,5%']],
  ['en', ['en-ZA'], ['61,395 people', '12.5%']],
])('%s in a browser with %j writes %j', async (language, tags, texts) => {
  activate(language, language === 'en' ? {} : await compileCatalogue(language), localeFor(language, tags));
  expect([formatPeople(61_395), formatShare(0.125).replace(/\s/, '')]).toEqual(texts);
});

test('a link’s fault is told in the link’s own notation, and withdrawn in any language', async () => {
  await speak('es');
  const [problem] = readHash('eps=0,5').problems;
  expect(problem).toContain('debe ser un número de 0.05 a 10');
  expect(['eps', 'steps'].map((key) => readKeyTexts({ [key]: null }, DEFAULTS).outdates(problem))).toEqual([
    true,
    false,
  ]);
});

test.each([
  [['es-MX', 'en'], 'es'],
  [['la', 'zh-CN'], 'zh-Hans'],
  [['zh'], 'zh-Hans'],
  [['zh-TW'], 'en'],
  [['en-GB', 'es'], 'en'],
  [['not a tag'], 'en'],
  [[], 'en'],
])('a browser with %j gets %s', (tags, language) => expect(preferredLanguage(tags)).toBe(language));

test('lines break at spaces, and between Chinese characters but not before a closing mark', () => {
  const within = (most) => (line) => line.length <= most;
  expect(wrapped('Off by $0.77 (this run: $0.59).', within(12))).toEqual([
    'Off by $0.77',
    '(this run:',
    '$0.59).',
  ]);
  expect(wrapped('典型误差，约为（本次）$0.77。', within(4))).toEqual([
    '典型误',
    '差，约为',
    '（本次）',
    '$0.77。',
  ]);
  expect([sentences('One.', false, 'Two.'), sentences('一。', '二。')]).toEqual(['One. Two.', '一。二。']);
});

test('the made-up language is 40% longer, with no plain letter', () => {
  const text = readFileSync('LICENSE', 'utf8').replace(/\s+/g, ' ');
  expect(pseudo(text).length / text.length).toBeCloseTo(1.4, 2);
  expect(pseudo(text)).not.toMatch(/[a-z]/i);
});

test('a plural’s count is written like any other number, also in one notation', () => {
  activate('es', {});
  const write = () => t('{n, plural, one {# value} other {# values}} of {all}', { n: 61_395, all: 61_395 });
  expect([write(), inOneNotation(write)]).toEqual(['61.395 values of 61.395', '61,395 values of 61,395']);
});

test('a refusal’s cause is taken from its fields, and not from its words', () => {
  expect(causeOf({ name: 'Refused', status: 502, message: 'Code 1' })).toContain('answered 502.');
  expect(() => population([1], [1, 0])).toThrow(expect.objectContaining({ argument: 'domain' }));
});
