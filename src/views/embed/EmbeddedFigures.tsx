import type { ReactNode } from 'react';
import { type FigureId, viewOf } from '../../state/settings.ts';
import { DataFailure } from '../DataFailure.tsx';
import { ExploreFigures } from '../explore/ExploreFigures.tsx';
import { LessonStep, TradeoffFigures } from '../lazy.tsx';
import type { ViewProps } from '../view-props.ts';

/** Any of the figures, from whichever view. */
export function EmbeddedFigures({ only, ...props }: ViewProps & { only: FigureId[] }): ReactNode {
  const tradeoffs = only.filter((id) => viewOf(id) === 'tradeoffs');
  const hasLesson = only.includes('lesson');
  return (
    <div className="figures">
      {!hasLesson && <DataFailure settings={props.settings} />}
      <ExploreFigures {...props} only={only} />
      {tradeoffs.length > 0 && <TradeoffFigures {...props} only={tradeoffs} />}
      {hasLesson && <LessonStep {...props} />}
    </div>
  );
}
