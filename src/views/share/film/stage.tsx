import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Settings } from '../../../state/settings.ts';
import { useRecipe } from '../../../state/use-recipe.ts';
import { Embedding, Recording } from '../../../ui/surroundings.ts';
import { applyTheme } from '../../../ui/theme.ts';
import { Credit } from '../../embed/Credit.tsx';
import { EmbeddedFigures } from '../../embed/EmbeddedFigures.tsx';

function Scene({ settings, playhead }: { settings: Settings; playhead: number }): ReactNode {
  return (
    <Recording value={{ playhead }}>
      <Embedding value={{ fits: false, title: settings.title }}>
        <EmbeddedFigures
          settings={settings}
          recipe={useRecipe(settings)}
          update={() => {}}
          only={settings.embed}
        />
        <Credit settings={settings} only={settings.embed} />
      </Embedding>
    </Recording>
  );
}

/** A figure drawn off the screen, by the same code as on it. */
export interface Stage {
  element: HTMLElement;
  /** Ends when the figure has finished computing and is drawn. */
  show: (settings: Settings, playhead: number) => Promise<void>;
  remove: () => void;
}

/** Charts are laid out this wide and then enlarged, so that their type can be read on a phone. */
const WIDTH = 640;
const LOOK_MILLISECONDS = 15;

export function openStage(isDark: boolean, signal: AbortSignal): Stage {
  const element = document.body.appendChild(Object.assign(document.createElement('div'), { inert: true }));
  element.className = 'film-stage';
  element.style.width = `${WIDTH}px`;
  applyTheme(element, isDark);
  const root = createRoot(element);
  const isDrawn = (): boolean =>
    ['figure[aria-busy=false]', '.credit span'].every((part) => element.querySelector(part)) &&
    // A chart waits to be measured, and a planner that only finds an error has none.
    [...element.querySelectorAll<HTMLElement>('.measured')].every(
      (box) => box.firstChild ?? !box.offsetHeight,
    );
  return {
    element,
    async show(settings, playhead) {
      flushSync(() => root.render(<Scene settings={settings} playhead={playhead} />));
      do {
        await new Promise((resolve) => setTimeout(resolve, LOOK_MILLISECONDS));
        signal.throwIfAborted();
        const failure = element.querySelector('.failure p')?.textContent;
        if (failure) throw new Error(failure);
      } while (!isDrawn());
    },
    remove() {
      root.unmount();
      element.remove();
    },
  };
}
