import { readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { socialCard } from '../../scripts/build/pages.ts';

const PATH = '.github/workflows/pages.yml';
const WORKFLOW = readFileSync(PATH, 'utf8');

test('the Pages workflow passes actionlint, which does see a fault', async () => {
  expect((await createLinter())(WORKFLOW, PATH)).toEqual([]);
  const broken = WORKFLOW.replace('needs: build', 'needs: built');
  expect((await createLinter())(broken, PATH)).toMatchObject([{ kind: 'job-needs' }]);
});

test('with the address that the workflow gives it, the social card names its picture in full', () => {
  const tags = socialCard('https://example.org/ldp').transformIndexHtml();
  expect(tags.map(({ attrs }) => attrs)).toContainEqual({
    property: 'og:image',
    content: 'https://example.org/ldp/social-card.png',
  });
});
