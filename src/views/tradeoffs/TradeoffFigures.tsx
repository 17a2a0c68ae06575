import type { ComponentType, ReactNode } from 'react';
import { type FigureId, FIGURES, QUESTIONS } from '../../settings/figures.ts';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { drawFigures } from '../workbench/by-id.tsx';
import type { FiguresProps, ViewProps } from '../workbench/view-props.ts';
import { Claims } from './Claims.tsx';

const FILES = import.meta.glob<ComponentType<ViewProps>>('./figures/*.tsx', {
  eager: true,
  import: 'default',
});

export default function TradeoffFigures({ ids, showsClaims, ...props }: FiguresProps): ReactNode {
  const isOnPage = usePlacement().where === 'page';
  return (
    <>
      {!import.meta.env.FIGURE_FILE && showsClaims && <Claims {...props} />}
      {isOnPage ? byQuestion(ids, props) : drawFigures(FILES, ids, props)}
    </>
  );
}

function byQuestion(ids: FigureId[], props: ViewProps): ReactNode {
  return Object.entries(QUESTIONS).map(([id, question], i, all) => (
    <section key={id} className="question" aria-labelledby={id}>
      <header>
        <h2 id={id} tabIndex={-1}>
          {question()}
        </h2>
        {/* Buttons, since the address's fragment holds the settings. */}
        {i === 0 &&
          all.slice(1).map(([later, text]) => (
            <Phrase as="button" key={later} type="button" className="quiet" onClick={() => jumpTo(later)}>
              {text()} ↓
            </Phrase>
          ))}
      </header>
      {drawFigures(
        FILES,
        ids.filter((one) => FIGURES[one].question === id),
        props,
      )}
    </section>
  ));
}

function jumpTo(id: string): void {
  const heading = document.getElementById(id);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}
