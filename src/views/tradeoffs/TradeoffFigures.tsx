import type { ComponentType, ReactNode } from 'react';
import { type FigureId, FIGURES, QUESTIONS } from '../../state/figures.ts';
import { usePlacement } from '../../ui/placement.tsx';
import { drawFigures } from '../by-id.tsx';
import type { ViewProps } from '../view-props.ts';

const FILES = import.meta.glob<ComponentType<ViewProps>>('./figures/*.tsx', {
  eager: true,
  import: 'default',
});

export default function TradeoffFigures({ ids, ...props }: ViewProps & { ids: FigureId[] }): ReactNode {
  if (usePlacement().where !== 'page') return drawFigures(FILES, ids, props);
  return Object.entries(QUESTIONS).map(([id, question], i, all) => (
    <section key={id} className="question" aria-labelledby={id}>
      <header>
        <h2 id={id} tabIndex={-1}>
          {question()}
        </h2>
        {/* Buttons, since the address's fragment holds the settings. */}
        {i === 0 &&
          all.slice(1).map(([later, text]) => (
            <button key={later} type="button" className="quiet" onClick={() => jumpTo(later)}>
              {text()} ↓
            </button>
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
