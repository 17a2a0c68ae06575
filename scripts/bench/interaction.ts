import type { Locator, Page } from '@playwright/test';

export interface Moves {
  latencies: number[];
  longTasks: number[];
  duringSweep: number;
}

/** Steps the ε slider to and fro, timing each step from the input to the end of the first frame with a new estimate. */
export function moveSlider(
  page: Page,
  figure: string,
  count: number,
  pause: number,
  stride = 1,
): Promise<Moves> {
  return page.evaluate(
    async ({ id, moves, wait, stops }) => {
      const slider = document.querySelector('input[aria-label^=Privacy]') as HTMLInputElement;
      const summary = document.querySelector(`[data-figure=${id}] .summary`) as Element;
      const result: Moves = { latencies: [], longTasks: [], duringSweep: 0 };
      new PerformanceObserver((list) =>
        result.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      for (let move = 0; move < moves; move++) {
        if (document.querySelector('[data-figure=error-vs-j][aria-busy=true]')) result.duringSweep++;
        const start = performance.now();
        slider.stepUp(Math.floor((move * stops + 20) / 40) % 2 ? -stops : stops);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        // The caption and the curves are committed together, and the glide draws in the frame that follows.
        // The caption is watched, since a curve of a billion people can move by less than it is rounded to.
        const epsilon = `\u00a0${slider.ariaValueText},`;
        do await new Promise(requestAnimationFrame);
        while (!summary.textContent.includes(epsilon));
        // A message is handled only once this frame has been drawn.
        await new Promise((resolve) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = resolve;
          port2.postMessage(0);
        });
        result.latencies.push(performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
      return result;
    },
    { id: figure, moves: count, wait: pause, stops: stride },
  );
}

/** Presses a button, and counts the frames of the time that follows. */
export function framesPerSecond(button: Locator, milliseconds: number): Promise<number> {
  return button.evaluate(async (element: HTMLElement, duration) => {
    const start = await new Promise<number>(requestAnimationFrame);
    element.click();
    let [frames, now] = [0, start];
    for (; now - start < duration; frames++) now = await new Promise<number>(requestAnimationFrame);
    return (1000 * frames) / (now - start);
  }, milliseconds);
}
