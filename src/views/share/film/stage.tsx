import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Settings } from '../../../settings/settings.ts';
import { useRecipe } from '../../../state/data/use-recipe.ts';
import type { Captions } from '../../../ui/export/picture.ts';
import { Placed, type Recorder } from '../../../ui/figure/placement.tsx';
import { applyTheme } from '../../../ui/browser/theme.ts';
import { Credit } from '../../embed/Credit.tsx';
import { Figures } from '../../workbench/Figures.tsx';

function Scene({ settings, recorder }: { settings: Settings; recorder: Recorder }): ReactNode {
  return (
    <Placed where="recording" title={settings.title} recorder={recorder}>
      <div className="figures">
        <Figures settings={settings} recipe={useRecipe(settings)} update={() => {}} ids={settings.embed} />
      </div>
      <Credit settings={settings} ids={settings.embed} />
    </Placed>
  );
}

/** A figure drawn off the screen, by the same code as on it. */
export interface Stage {
  element: HTMLElement;
  /** Gives the figure's texts once it has finished computing and is drawn. */
  show: (settings: Settings, playhead: number) => Promise<Captions>;
  remove: () => void;
}

/** Charts are laid out this wide and then enlarged, so that their type can be read on a phone. */
const WIDTH = 640;

export function openStage(isDark: boolean, signal: AbortSignal): Stage {
  const element = document.body.appendChild(Object.assign(document.createElement('div'), { inert: true }));
  element.className = 'film-stage';
  element.translate = false;
  element.style.width = `${WIDTH}px`;
  applyTheme(element, isDark);
  let fail: (error: unknown) => void = () => {};
  const onError = (error: unknown): void => fail(error);
  const root = createRoot(element, { onCaughtError: onError, onUncaughtError: onError });
  signal.addEventListener('abort', () => fail(signal.reason));
  return {
    element,
    show: (settings, playhead) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        fail = reject;
        const captions = { title: '', summary: '', settings: '' };
        let undrawn = 0;
        const report: Recorder['report'] = (isDrawn, texts) => {
          Object.assign(captions, texts);
          undrawn += Number(!isDrawn);
          // Later, when the other parts have reported too. A figure whose code is still loading has given no title.
          setTimeout(() => undrawn === 0 && captions.title && resolve(captions));
          return () => void (undrawn -= Number(!isDrawn));
        };
        root.render(<Scene settings={settings} recorder={{ playhead, report }} />);
      }),
    remove() {
      root.unmount();
      element.remove();
    },
  };
}
