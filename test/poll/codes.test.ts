import { describe, expect, test } from 'vitest';
import { findCodes, readTyped } from '../../src/poll/teacher/intake/find-codes.ts';
import { respond } from '../../src/index.ts';
import { codeReader, tidyCode } from '../../src/ldp/poll/code.ts';
import { pickWeighted, randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import { repeat } from '../support/statistics.ts';
import { codesOf, mistyped, pollOf } from './support.ts';

const poll = pollOf();
const codes = codesOf(
  poll,
  repeat(200, (i) => i % 13),
);
const read = codeReader(poll);
const SYMBOLS = [...new Set(codes.join(''))];

describe('a code', () => {
  test('has ten symbols of 29, and no spreadsheet takes it for a number', () => {
    expect(SYMBOLS).toHaveLength(29);
    for (const code of codes) expect(code).toMatch(/^[A-Z][A-Z\d]{9}$/);
  });

  test.each([0, 0.5, 1 - 2 ** -53])('is made even from the constant %d', (constant) => {
    for (const mechanism of ['wavelet', 'square-wave', 'coin']) {
      const own = pollOf({ mechanism });
      expect(codeReader(own)(respond(own, 1, () => constant))).toBeTypeOf('number');
    }
  });

  test('with any one slip is refused, and the slip is named', () => {
    for (const code of codes.slice(0, 20)) {
      const symbols = [...code];
      symbols.forEach((own, at) => {
        for (const other of [...SYMBOLS, '?'].filter((symbol) => symbol !== own))
          expect(read(symbols.with(at, other).join(''))).toBe('wrong');
        expect(read(symbols.toSpliced(at, 1).join(''))).toBe('missing');
        expect(read(symbols.toSpliced(at, 0, 'K').join(''))).toBe('extra');
        if (at > 0 && own !== symbols[at - 1])
          expect(read(symbols.toSpliced(at - 1, 2, own, symbols[at - 1]).join(''))).toBe('swapped');
      });
    }
  });

  test('with up to four wrong symbols is never accepted', () => {
    const random = seededRandom('typos');
    for (let i = 0; i < 50_000; i++) {
      const symbols = [...codes[i % codes.length]];
      for (let typo = 0; typo < 4; typo++)
        symbols[randomIndex(10, random)] = SYMBOLS[randomIndex(29, random)];
      if (symbols.join('') !== codes[i % codes.length]) expect(read(symbols.join(''))).toBeTypeOf('string');
    }
  });

  test('of another poll is told from a typo', () => {
    for (const other of [pollOf({}, 'other'), { ...poll, epsilon: 2.1 }, { ...poll, domain: [0, 13] }])
      expect(new Set(codes.map(codeReader(other)))).toEqual(new Set(['foreign']));
  });
});

const SPELLINGS = {
  'lower case': (code) => code.toLowerCase(),
  'two groups': (code) => `${code.slice(0, 5)} ${code.slice(5)}`,
  dashes: (code) => code.replace(/(...)/g, '$1–'),
  'spaced out': (code) => [...code].join('\u00a0'),
  'letters for digits': (code) =>
    code.replace(/[01258V]/g, (symbol) => ({ 0: 'o', 1: 'l', 2: 'Z', 5: 's', 8: 'B', V: 'u' })[symbol]),
  'a Cyrillic keyboard': (code) =>
    code.replace(/[ACEHKMPTX]/g, (symbol) => 'АСЕНКМРТХ'['ACEHKMPTX'.indexOf(symbol)]),
  'full width': (code) => code.replace(/./g, (symbol) => String.fromCharCode(symbol.charCodeAt(0) + 0xfee0)),
  'unseen marks': (code) => `\u200e${code.slice(0, 3)}\u200b${code.slice(3)}`,
};

test.each(Object.keys(SPELLINGS))('spelling does not matter: %s', (name) => {
  const written = codes.map(SPELLINGS[name]);
  expect(written.map(tidyCode)).toEqual(codes);
  expect(findCodes(poll, written.map((code) => `Weiß: here is ${code} I think`).join('\n'))).toEqual({
    codes,
    rejected: [],
  });
});

describe('in a text', () => {
  const SURROUNDINGS = {
    Zoom: (code, i) => `10:4${i % 10}:07 From Alexandria Washington to Everyone:\n\t${code}`,
    WhatsApp: (code) => `[19/12/2026, 10:42:07] +44 7700 900123: mine is *${code}*!`,
    'a form’s CSV': (code, i) => `"2026/12/19 10:42:07 AM GMT","jsmith20${i}@example.org","${code}"`,
    JSON: (code) => JSON.stringify({ user: 'alex123456', text: `hello\n${code}` }),
    'stuck to a time': (code) => `Al: ${code}10:32 AM`,
    'stuck to a name': (code) => `Philippa${code}`,
    'beside an id': (code) => `a3f9c27d-d4e6-4b7a-9c3e-c7d94fa36e1b,${code}`,
    Japanese: (code) => `私のコードは${code}です`,
    'a prefilled link': (code) => `https://forms.example.org/viewform?entry.1234567890=${code}&x=1`,
  };

  test.each(Object.keys(SURROUNDINGS))('only the codes are found: %s', (name) => {
    expect(findCodes(poll, codes.map(SURROUNDINGS[name]).join('\n'))).toEqual({ codes, rejected: [] });
  });

  test('codes may share a line', () => {
    expect(findCodes(poll, codes.map(SPELLINGS['two groups']).join(' ')).codes).toEqual(codes);
  });

  test('typos and other polls’ codes are listed, and a doubtful word only by its start', () => {
    const [foreign] = codesOf(pollOf({}, 'other'), [3]);
    const garbled = mistyped(mistyped(codes[3], 1), 9);
    const lines = [
      codes[0],
      mistyped(codes[1]),
      codes[2].slice(1).toLowerCase(),
      foreign,
      garbled,
      codes[0],
      'K7D3M9QX',
    ];
    expect(findCodes(poll, lines.map((line) => `Maria Lopez: ${line}`).join('\n'))).toEqual({
      codes: [codes[0], codes[0]],
      rejected: [
        { code: lines[1], fault: 'wrong' },
        { code: lines[2], fault: 'missing' },
        { code: foreign, fault: 'foreign' },
        { code: `${garbled.slice(0, 3)}…`, fault: 'garbled' },
        { code: 'K7D…', fault: 'length' },
      ],
    });
  });

  test('names, words and numbers are never counted, and never shown', () => {
    const random = seededRandom('chatter');
    const letters = (count) =>
      repeat(count, () => String.fromCharCode(97 + randomIndex(26, random))).join('');
    const makers = [
      () => letters(1 + randomIndex(11, random)),
      () => `${letters(6)}${1990 + randomIndex(30, random)},`,
      () => `\n${randomIndex(1e10, random)}:`,
    ];
    const chatter = repeat(30_000, () => makers[pickWeighted([8, 1, 1], random)]()).join(' ');
    const found = findCodes(poll, chatter);
    expect(found.codes).toEqual([]);
    // Of 3,000 user names, one in 1,300 should be a slip away from a code.
    expect(found.rejected.length).toBeLessThan(2.3 + 4 * Math.sqrt(2.3));
    for (const { code } of found.rejected) expect(code).toMatch(/^...…$/);
  });
});

test('whatever is typed as a code gets a reason', () => {
  expect(readTyped(poll, 'K7D')).toEqual({ codes: [], rejected: [{ code: 'K7D', fault: 'length' }] });
  expect(readTyped(poll, ` ${codes[0].toLowerCase()} `).codes).toEqual([codes[0]]);
});
