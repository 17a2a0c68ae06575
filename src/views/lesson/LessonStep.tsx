import type { ReactNode } from 'react';
import { readChanges, writeChanges, writeHash } from '../../state/link.ts';
import { DEFAULTS, type Settings } from '../../state/settings.ts';
import { useRecipe } from '../../state/use-recipe.ts';
import { FigureOrigin } from '../../ui/Figure.tsx';
import { Stretch } from '../../ui/Measured.tsx';
import { Recovery } from '../../ui/Recovery.tsx';
import { DataFailure } from '../DataFailure.tsx';
import { describeSettings } from '../origin.ts';
import type { ViewProps } from '../view-props.ts';
import { Formula } from './Formula.tsx';
import { STEPS } from './steps.ts';

/** The current step. It has settings of its own, so the lesson never disturbs those of Explore. */
export default function LessonStep({
  settings: page,
  update,
  isEmbedded,
}: ViewProps & { isEmbedded?: boolean }): ReactNode {
  const { title, preset, inExplore, formula, Body } = STEPS[page.step - 1];
  const start = { ...DEFAULTS, ...preset };
  const settings = readChanges(page.try, start);
  const props = {
    settings,
    recipe: useRecipe(settings),
    update: (patch: Partial<Settings>) => update({ try: writeChanges({ ...settings, ...patch }, start) }),
  };
  const { x, arrived, clip } = DEFAULTS;
  const explore = writeHash({
    ...settings,
    ...inExplore,
    x,
    arrived,
    clip,
    step: page.step,
    theme: page.theme,
  });
  return (
    <article className="step" key={page.step}>
      <h2 tabIndex={-1}>
        <span className="hint">
          Step {page.step} of {STEPS.length}
        </span>{' '}
        {title}
      </h2>
      <FigureOrigin
        value={
          isEmbedded
            ? undefined
            : `Lesson step ${page.step}${page.step > 3 ? ` · ${describeSettings(props)}` : ''}`
        }
      >
        <DataFailure settings={settings} />
        <Recovery part="This step" retryOn={page}>
          {/* A post without the script has fixed the frame's height. */}
          <Stretch value={isEmbedded ? 0.84 : 1}>
            <Body {...props} />
          </Stretch>
        </Recovery>
      </FigureOrigin>
      <div className="step-extras">
        <Formula {...formula} />
        {!isEmbedded && <a href={explore}>Open in Explore</a>}
      </div>
    </article>
  );
}
