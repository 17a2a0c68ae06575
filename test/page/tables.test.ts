import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIGURE_IDS, FIGURES, figuresOf } from '../../src/settings/figures.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';

test.each([
  ['explore/figures', figuresOf('explore')],
  ['tradeoffs/figures', figuresOf('tradeoffs')],
  ['lesson/steps', STEP_IDS],
])('each row has a file in views/%s, and each file a row', (folder, ids) => {
  expect(readdirSync(`src/views/${folder}`).sort()).toEqual(ids.map((id) => `${id}.tsx`).sort());
});

test('each figure of Trade-offs stands under a question', () => {
  expect(figuresOf('tradeoffs').filter((id) => !FIGURES[id].question)).toEqual([]);
});

test('no step has a figure’s id, since Share lists them together', () => {
  expect(STEP_IDS.filter((id) => FIGURE_IDS.includes(id))).toEqual([]);
});
