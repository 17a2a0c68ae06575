import { type ReactNode, useContext, useMemo } from 'react';
import { writeChanges, writeHash } from '../../state/link.ts';
import { DEFAULTS, type Settings } from '../../state/settings.ts';
import { useRecipe } from '../../state/use-recipe.ts';
import { Embedding, FigureOrigin } from '../../ui/surroundings.ts';
import { Stretch } from '../../ui/Measured.tsx';
import { Recovery } from '../../ui/Recovery.tsx';
import { DataFailure } from '../DataFailure.tsx';
import { describeSettings } from '../origin.ts';
import type { ViewProps } from '../view-props.ts';
import { Formula } from './Formula.tsx';
import { settingsOfStep, STEPS } from './steps.ts';

/** The current step. It has settings of its own, so the lesson never disturbs those of Explore. */
export default function LessonStep({ settings: page, update }: ViewProps): ReactNode {
  const { title, inExplore, formula, Body } = STEPS[page.step - 1];
  const { start, settings } = settingsOfStep(page);
  const embedding = useContext(Embedding);
  const isEmbedded = embedding !== undefined;
  // The author's title replaces the step's, and not its figure's too.
  const inside = useMemo(() => embedding && { ...embedding, title: '' }, [embedding]);
  const props = {
    settings,
    recipe: useRecipe(settings),
    update: (patch: Partial<Settings>) => update({ try: writeChanges({ ...settings, ...patch }, start) }),
  };
  const { x, arrived, clip, cheats, why } = DEFAULTS;
  const explore = writeHash({
    ...settings,
    ...inExplore,
    x,
    arrived,
    clip,
    cheats,
    why,
    map: page.map,
    step: page.step,
    theme: page.theme,
  });
  return (
    <article className="step" key={page.step}>
      <h2 tabIndex={-1}>
        <span className="hint">
          Step {page.step} of {STEPS.length}
        </span>{' '}
        {embedding?.title || title}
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
            <Embedding value={inside}>
              <Body {...props} />
            </Embedding>
          </Stretch>
        </Recovery>
      </FigureOrigin>
      {!embedding?.fits && (
        <div className="step-extras">
          <Formula {...formula} />
          {!isEmbedded && <a href={explore}>Open in {inExplore?.view ? 'Trade-offs' : 'Explore'}</a>}
        </div>
      )}
    </article>
  );
}
