import type { ReactNode } from 'react';
import { readChanges, writeChanges, writeHash } from '../../state/link.ts';
import { DEFAULTS, type Settings } from '../../state/settings.ts';
import { useCrowd } from '../../state/use-crowd.ts';
import { FigureOrigin } from '../../ui/Figure.tsx';
import { describeSettings } from '../origin.ts';
import type { Scope } from '../scope.ts';
import { Formula } from './Formula.tsx';
import { STEPS } from './steps.ts';

/** The current step. It has settings of its own, so the lesson never disturbs those of Explore. */
export default function LessonStep({
  settings: page,
  update,
  isEmbedded,
}: Scope & { isEmbedded?: boolean }): ReactNode {
  const { title, preset, inExplore, formula, Body } = STEPS[page.step - 1];
  const start = { ...DEFAULTS, ...preset };
  const settings = readChanges(page.try, start);
  const scope = {
    settings,
    crowd: useCrowd(settings),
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
            : `Lesson step ${page.step}${page.step > 3 ? ` · ${describeSettings(scope)}` : ''}`
        }
      >
        <Body {...scope} />
      </FigureOrigin>
      <div className="step-extras">
        <Formula {...formula} />
        {!isEmbedded && <a href={explore}>Open in Explore</a>}
      </div>
    </article>
  );
}
