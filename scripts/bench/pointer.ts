import type { Locator, Page } from '@playwright/test';

/** How often a mouse reports its place. */
const REPORT_MILLISECONDS = 8;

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

/** Follows a path with the button down. Like a hand, it does not wait for the page. */
export async function drag(page: Page, path: Path, milliseconds: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', time: number): Promise<unknown> =>
    session.send('Input.dispatchMouseEvent', {
      type,
      ...path(time),
      button: 'left',
      buttons: 1,
      clickCount: 1,
    });
  await send('mousePressed', 0);
  const start = performance.now();
  const moves = [];
  for (let time = 0; time < milliseconds; time = performance.now() - start) {
    moves.push(send('mouseMoved', time));
    await new Promise((resolve) => setTimeout(resolve, REPORT_MILLISECONDS));
  }
  await Promise.all([...moves, send('mouseReleased', milliseconds)]);
}

export interface Rates {
  frames: number;
  /** Changes of the dragged value. */
  moves: number;
  /** Frames in which the figure has a new result. */
  results: number;
}

/** What tells one result from the next: an element's markup, or the part of its text that a pattern finds. */
export interface ResultMark {
  selector: string;
  pattern?: RegExp;
}

/** Counts from the next press of the pointer, and gives the rates a second. */
export async function countFrames(
  page: Page,
  mark: ResultMark,
  milliseconds: number,
): Promise<() => Promise<Rates>> {
  const counting = await page.evaluateHandle(
    ([{ selector, pattern }, duration]) => ({
      rates: new Promise((resolve) => addEventListener('pointerdown', resolve, { once: true })).then(
        async () => {
          let frames = 0;
          let results = -1;
          let inputs = 0;
          let changes = 0;
          addEventListener('input', () => inputs++);
          // A knob on a chart sends no input events, but the sliders follow it.
          new MutationObserver(() => changes++).observe(document, {
            subtree: true,
            attributeFilter: ['aria-valuetext'],
          });
          const start = await new Promise<number>(requestAnimationFrame);
          let now = start;
          let last: unknown = null;
          for (; now - start < duration; frames++) {
            const part = document.querySelector(selector);
            const shown = pattern ? part?.textContent.match(pattern)?.[0] : part?.outerHTML;
            if (shown !== last) results++;
            [now, last] = [await new Promise<number>(requestAnimationFrame), shown];
          }
          const seconds = (now - start) / 1000;
          return {
            frames: frames / seconds,
            moves: (inputs || changes) / seconds,
            results: results / seconds,
          };
        },
      ),
    }),
    [mark, milliseconds] as const,
  );
  return () => counting.evaluate(({ rates }) => rates);
}
