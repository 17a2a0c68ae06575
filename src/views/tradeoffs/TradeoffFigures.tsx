import type { ReactNode } from 'react';
import type { Scope } from '../scope.ts';
import { CombsFigure } from './CombsFigure.tsx';
import { MapFigure } from './MapFigure.tsx';
import { PlannerFigure } from './PlannerFigure.tsx';
import { RankingFigure } from './RankingFigure.tsx';
import { ErrorVsEpsilonFigure, ErrorVsPeopleFigure } from './SweepFigures.tsx';

const FIGURES = {
  ranking: RankingFigure,
  'error-vs-eps': ErrorVsEpsilonFigure,
  'error-vs-n': ErrorVsPeopleFigure,
  'error-map': MapFigure,
  combs: CombsFigure,
  planner: PlannerFigure,
};

export default function TradeoffFigures({ only, ...scope }: Scope & { only?: string[] }): ReactNode {
  return Object.entries(FIGURES).map(
    ([id, Shown]) => (only?.includes(id) ?? true) && <Shown key={id} {...scope} />,
  );
}
