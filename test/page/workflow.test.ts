import { readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { socialCard } from '../../scripts/build/pages.ts';

test.each([
  ['pages', 'needs: build', 'job-needs'],
  ['checks', 'runs-on: ubuntu-latest', 'runner-label'],
])('the %s workflow passes actionlint, which does see a fault', async (name, line, kind) => {
  const path = `.github/workflows/${name}.yml`;
  const workflow = readFileSync(path, 'utf8');
  expect((await createLinter())(workflow, path)).toEqual([]);
  expect((await createLinter())(workflow.replace(line, `${line}x`), path)).toMatchObject([{ kind }]);
});

test('with the address that the workflow gives it, the social card names its picture in full', () => {
  const tags = socialCard('https://example.org/ldp').transformIndexHtml();
  expect(tags.map(({ attrs }) => attrs)).toContainEqual({
    property: 'og:image',
    content: 'https://example.org/ldp/social-card.png',
  });
});
