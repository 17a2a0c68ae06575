import type { Page } from '@playwright/test';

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
      rates: new Promise<Event>((resolve) => addEventListener('pointerdown', resolve, { once: true })).then(
        async (press) => {
          const isKnob = !(press.target instanceof HTMLInputElement);
          let frames = 0;
          let results = -1;
          let inputs = 0;
          let changes = 0;
          addEventListener('input', () => inputs++, { capture: true });
          // A knob on a chart sends no input events, but the sliders follow it.
          if (isKnob)
            new MutationObserver(() => changes++).observe(document, {
              subtree: true,
              attributeFilter: ['aria-valuetext'],
            });
          const start = await new Promise<number>(requestAnimationFrame);
          let last: unknown = null;
          let now = start;
          for (; now - start < duration; frames++) {
            now = await new Promise<number>((next) =>
              // The counting is inside the callback, since the browser does not time what follows an await as script.
              requestAnimationFrame((time) => {
                const part = document.querySelector(selector);
                const shown = pattern ? part?.textContent.match(pattern)?.[0] : part?.outerHTML;
                if (shown !== last) results++;
                last = shown;
                next(time);
              }),
            );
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
