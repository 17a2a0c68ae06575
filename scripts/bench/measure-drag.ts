import type { Browser, CDPSession, Locator, Page } from '@playwright/test';
import { settled } from '../support/page.ts';
import { countFrames, type Rates, type ResultMark } from './count-frames.ts';
import { type Device, DEVICES } from './devices.ts';
import type { Drag } from './drag-cases.ts';
import { alongTrack, drag, overChart, SWING_MILLISECONDS } from './pointer.ts';

/** A stretch of the pointer's swinging, in milliseconds. */
interface Stroke {
  from: number;
  duration: number;
}

const TO_AND_FRO: Stroke = { from: 0, duration: 5000 };
const ONE_PASS: Stroke = { from: -SWING_MILLISECONDS / 4, duration: SWING_MILLISECONDS / 2 };
const IN_LESSON: Stroke = { from: 0, duration: 2500 };
/** A figure is scrolled to this far under the top of the screen, clear of a laptop's bar of controls. */
const UNDER_THE_BAR = 110;

/** The least that a page could do: as many stops as ε has, and a number that follows the thumb. */
const BARE_PAGE = `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1" />
<input type="range" min="0" max="46" style="width: 170px" />
<span></span>
<script>
  const [slider, readout] = document.querySelectorAll('input, span');
  slider.addEventListener('input', () => (readout.textContent = slider.value));
</script>`;

export interface Measure extends Rates {
  /** Milliseconds of script a second, the counting's own included. */
  script: number;
}

async function secondsOfScript(session: CDPSession): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? NaN;
}

/** Drags a control, and then closes its page. */
async function measure(
  control: Locator,
  device: Device,
  result: ResultMark,
  { from, duration }: Stroke,
): Promise<Measure> {
  const page = control.page();
  const { pointer, slowdown } = DEVICES[device];
  await control.scrollIntoViewIfNeeded();
  const isTrack = await control.evaluate((element) => element.matches('input'));
  const path = await (isTrack ? alongTrack : overChart)(control);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const counted = await countFrames(page, result, duration);
  const atStart = await secondsOfScript(session);
  // Asked for before the release, after which the rest of the page catches up.
  const atEnd = page.waitForTimeout(duration).then(() => secondsOfScript(session));
  await drag(page, (time) => path(from + time), duration, pointer);
  const script = (1000 * ((await atEnd) - atStart)) / (duration / 1000);
  const rates = await counted();
  await page.close();
  return { ...rates, script };
}

async function openOn(browser: Browser, device: Device, address: string): Promise<Page> {
  const page = await browser.newPage(DEVICES[device].screen);
  await page.goto(address);
  await settled(page);
  return page;
}

/** The machine's speed varies, so each drag is compared with one of a bare slider made just before it. */
export async function measureBare(browser: Browser, device: Device): Promise<Measure> {
  const page = await browser.newPage(DEVICES[device].screen);
  await page.setContent(BARE_PAGE);
  return measure(page.getByRole('slider'), device, { selector: 'span', pattern: /\d+/ }, TO_AND_FRO);
}

export async function measureDrag(browser: Browser, site: string, one: Drag): Promise<Measure> {
  const page = await openOn(browser, one.device, site + (one.hash ?? ''));
  if (one.scrollTo)
    await page
      .locator(`[data-figure=${one.scrollTo}]`)
      .evaluate((figure, top) => scrollBy(0, figure.getBoundingClientRect().top - top), UNDER_THE_BAR);
  await settled(page);
  if (one.hidesFigures)
    await page
      .locator('figure')
      .evaluateAll((figures) => figures.forEach((figure) => (figure.style.display = 'none')));
  return measure(await one.control(page), one.device, one.result, one.isOnePass ? ONE_PASS : TO_AND_FRO);
}

/** Every slider and knob of a step, on a phone, each from the step's own settings. */
export async function measureStep(
  browser: Browser,
  site: string,
  step: string,
): Promise<(Measure & { what: string })[]> {
  const rows = [];
  let count = 1;
  for (let i = 0; i < count; i++) {
    const page = await openOn(browser, 'phone', `${site}#view=lesson&step=${step}`);
    const controls = page.locator('.stage').getByRole('slider');
    count = await controls.count();
    const name = (await controls.nth(i).ariaSnapshot()).match(/"(.*?)"/)?.[1];
    const measured = await measure(controls.nth(i), 'phone', { selector: 'figcaption' }, IN_LESSON);
    rows.push({ what: `“${name}” in \`${step}\``, ...measured });
  }
  return rows;
}
