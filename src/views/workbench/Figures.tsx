import type { ReactNode } from 'react';
import { msg } from '../../i18n/translate.ts';
import { figuresOf } from '../../settings/figures.ts';
import { DataFailure } from './DataFailure.tsx';
import { ExploreFigures } from '../explore/ExploreFigures.tsx';
import { lazyPart } from '../shell/lazy-part.tsx';
import type { FiguresProps } from './view-props.ts';

const TradeoffFigures = lazyPart(
  msg('Trade-offs'),
  () => import('../tradeoffs/TradeoffFigures.tsx'),
  <div className="placeholder" />,
);
const LessonStep = lazyPart(msg('Lesson'), () => import('../lesson/LessonStep.tsx'));

/** Any of the figures, from whichever view. */
export function Figures({ ids, showsClaims, ...props }: FiguresProps): ReactNode {
  const [explore, tradeoffs] = ['explore', 'tradeoffs'].map((view) =>
    figuresOf(view).filter((id) => ids.includes(id)),
  );
  const hasLesson = ids.includes('lesson');
  return (
    <>
      {!hasLesson && <DataFailure settings={props.settings} />}
      <ExploreFigures {...props} ids={explore} />
      {(tradeoffs.length > 0 || showsClaims) && (
        <TradeoffFigures {...props} ids={tradeoffs} showsClaims={showsClaims} />
      )}
      {hasLesson && <LessonStep {...props} />}
    </>
  );
}
