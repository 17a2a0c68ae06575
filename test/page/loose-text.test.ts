import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findLooseText } from '../support/loose-text.ts';

test('a text that can change is alone in its element, or in a Phrase', { tags: ['slow'] }, () => {
  const components = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.tsx'));
  expect(findLooseText(components.map((name) => join('src', name)))).toEqual([]);
});

test('the search tells a loose text from a safe one', { tags: ['slow'] }, () => {
  const loose = [
    '<p><b /> {name}</p>',
    '<p>{isOn && name}<b /></p>',
    '<p>{isOn && <b />} and so on</p>',
    '<p>{isOn && <>and so on</>}</p>',
    '<p>{[name, name]}</p>',
    'function Name() { return name; }',
  ];
  const safe = ['<p>{name}</p>', '<p><b /> and so on {isOn && <b />}</p>', '<Phrase><b /> {name}</Phrase>'];
  const folder = mkdtempSync(join(tmpdir(), 'loose-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'cases.tsx');
  writeFileSync(
    path,
    [...loose, ...safe, 'declare const name: string, isOn: boolean; export {}'].join(';\n'),
  );
  const lines = findLooseText([path]).map((place) => Number(place.split(':').at(-1)));
  expect(lines).toEqual([1, 2, 3, 4, 5, 6]);
});
