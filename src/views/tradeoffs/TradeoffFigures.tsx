import type { ReactNode } from 'react';
import { FIGURE_NAMES } from '../../state/settings.ts';
import { Recovery } from '../../ui/Recovery.tsx';
import type { ViewProps } from '../view-props.ts';
import { CombsFigure } from './CombsFigure.tsx';
import { MapFigure } from './MapFigure.tsx';
import { PlannerFigure } from './PlannerFigure.tsx';
import { RankingFigure } from './RankingFigure.tsx';
import { ErrorVsEpsilonFigure, ErrorVsPeopleFigure } from './SweepFigures.tsx';

/** In the order that an embed shows them. */
const FIGURES = {
  ranking: RankingFigure,
  'error-vs-eps': ErrorVsEpsilonFigure,
  'error-vs-n': ErrorVsPeopleFigure,
  'error-map': MapFigure,
  combs: CombsFigure,
  planner: PlannerFigure,
};
type TradeoffId = keyof typeof FIGURES;

const QUESTIONS: { id: string; question: string; figures: TradeoffId[] }[] = [
  { id: 'which-j', question: 'Which J?', figures: ['error-map'] },
  {
    id: 'which-epsilon',
    question: 'Which ε, and how many people?',
    figures: ['error-vs-eps', 'error-vs-n', 'planner'],
  },
  { id: 'which-method', question: 'Which method?', figures: ['ranking', 'combs'] },
];

export default function TradeoffFigures({ only, ...props }: ViewProps & { only?: string[] }): ReactNode {
  const figureOf = (id: TradeoffId): ReactNode => {
    const Shown = FIGURES[id];
    return (
      <Recovery key={id} part={`“${FIGURE_NAMES[id]}”`} retryOn={props.settings}>
        <Shown {...props} />
      </Recovery>
    );
  };
  if (only) return (Object.keys(FIGURES) as TradeoffId[]).filter((id) => only.includes(id)).map(figureOf);
  return QUESTIONS.map(({ id, question, figures }, i) => (
    <section key={id} className="question" aria-labelledby={id}>
      <header>
        <h2 id={id} tabIndex={-1}>
          {question}
        </h2>
        {/* Buttons, since the address's fragment holds the settings. */}
        {i === 0 &&
          QUESTIONS.slice(1).map((later) => (
            <button key={later.id} type="button" className="quiet" onClick={() => jumpTo(later.id)}>
              {later.question} ↓
            </button>
          ))}
      </header>
      {figures.map(figureOf)}
    </section>
  ));
}

function jumpTo(id: string): void {
  const heading = document.getElementById(id);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}
