import type { Locator, Page } from '@playwright/test';

/** How often the pointer reports its place. */
const REPORT_MILLISECONDS = 16;

export type Path = (milliseconds: number) => { x: number; y: number };

/** From the middle to one end, to the other, and back. */
export const SWING_MILLISECONDS = 2 * Math.PI * 400;

const swing = (milliseconds: number): number => Math.sin((2 * Math.PI * milliseconds) / SWING_MILLISECONDS);

async function boxOf(part: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  const box = await part.boundingBox();
  if (!box) throw new Error(`${String(part)} is not on show.`);
  return box;
}

/** To and fro over most of a slider's track. */
export async function alongTrack(slider: Locator): Promise<Path> {
  const { x, y, width, height } = await boxOf(slider);
  return (time) => ({ x: x + width * (0.56 + 0.4 * swing(time)), y: y + height / 2 });
}

/** From a knob on a chart, to and fro along the axes that it moves on. */
export async function overChart(knob: Locator): Promise<Path> {
  const own = await boxOf(knob);
  const chart = await boxOf(knob.locator('xpath=ancestor::*[@class="chart-box"][1]'));
  const direction = await knob.getAttribute('aria-orientation');
  const x = own.x + own.width / 2;
  const y = own.y + own.height / 2;
  const across = direction === 'vertical' ? 0 : 0.4 * chart.width;
  const down = direction === 'horizontal' ? 0 : 0.25 * chart.height;
  return (time) => ({ x: x + across * swing(time), y: y + down * swing(direction ? time : 1.3 * time) });
}

export type Pointer = 'mouse' | 'finger';

const MOUSE_EVENTS = { press: 'mousePressed', move: 'mouseMoved', release: 'mouseReleased' } as const;
const TOUCH_EVENTS = { press: 'touchStart', move: 'touchMove', release: 'touchEnd' } as const;

/** Follows a path with the button or the finger down. Like a hand, it does not wait for the page. */
export async function drag(
  page: Page,
  path: Path,
  milliseconds: number,
  pointer: Pointer = 'mouse',
): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const send = (act: keyof typeof MOUSE_EVENTS, time: number): Promise<unknown> =>
    pointer === 'finger'
      ? session.send('Input.dispatchTouchEvent', {
          type: TOUCH_EVENTS[act],
          touchPoints: act === 'release' ? [] : [path(time)],
        })
      : session.send('Input.dispatchMouseEvent', {
          type: MOUSE_EVENTS[act],
          ...path(time),
          button: 'left',
          buttons: 1,
          clickCount: 1,
        });
  await send('press', 0);
  const start = performance.now();
  const moves = [];
  for (let time = 0; time < milliseconds; time = performance.now() - start) {
    moves.push(send('move', time));
    await new Promise((resolve) => setTimeout(resolve, REPORT_MILLISECONDS));
  }
  await Promise.all([...moves, send('release', milliseconds)]);
}
