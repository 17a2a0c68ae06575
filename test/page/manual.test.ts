import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { readHash } from '../../src/settings/link.ts';
import { CLAIMS } from '../../src/views/tradeoffs/claim-table.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link of %s leads somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((\S+?)\)/g)].map(([, target]) => target);
  const isBroken = (target) => {
    const [path, anchor] = target.split('#');
    if (path === 'http://localhost:4173/') return readHash(anchor).problems.length > 0;
    if (path.startsWith('https:')) return false;
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  };
  expect(targets.filter(isBroken)).toEqual([]);
});

test('the results show a picture of each claim, and no other', () => {
  const pictures = [...readFileSync('docs/results.md', 'utf8').matchAll(/\(figures\/(.+?)\.svg\)/g)];
  expect(pictures.map(([, id]) => id).sort()).toEqual(Object.keys(CLAIMS).sort());
});

test('the README names the Node versions of the package, and every tool supports them', () => {
  const { '': own, ...tools } = JSON.parse(readFileSync('package-lock.json', 'utf8')).packages;
  const versions = own.engines.node.match(/[\d.]+/g);
  expect(/needs Node (.*)/.exec(readFileSync('README.md', 'utf8'))[1].match(/[\d.]+/g)).toEqual(versions);
  const narrower = Object.keys(tools).filter(
    (name) => !subset(own.engines.node, tools[name].engines?.node ?? '*'),
  );
  expect(narrower).toEqual([]);
});
