import axe from 'axe-core';
import { expect } from './support.ts';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** A theme changes only colours, so these are the rules on which the two can differ. */
const OF_COLOUR = ['color-contrast', 'link-in-text-block'];

async function violations(page, rules) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const results = await page.evaluate(
    (runOnly) => window.axe.run({ preload: false, resultTypes: ['violations'], runOnly }),
    rules,
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

export async function expectAccessible(page, place) {
  for (const [colorScheme, width] of [
    ['light', 1366],
    ['dark', 1366],
    ['dark', 360],
    ['light', 360],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), place)
      .toBeLessThanOrEqual(width);
    expect
      .soft(
        await violations(page, colorScheme === 'light' ? WCAG : OF_COLOUR),
        `${place}, ${colorScheme}, ${width}`,
      )
      .toEqual([]);
  }
}
