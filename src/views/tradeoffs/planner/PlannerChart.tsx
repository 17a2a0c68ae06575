import type { ReactNode } from 'react';
import { ErrorChart } from '../../../charts/ErrorChart.tsx';
import { BOUND, type ErrorScale, type ErrorSeries } from '../../../charts/geometry/error-series.ts';
import { BarList } from '../../../charts/lesson/BarList.tsx';
import { type Pen, penOf } from '../../../charts/pens.ts';
import { formatCount, formatList } from '../../../i18n/format.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { t } from '../../../i18n/translate.ts';
import { isStatistic } from '../../../ldp/statistics.ts';
import { paperPlan } from '../../../ldp/wavelet/plan.ts';
import { LADDERS } from '../../../ldp/wavelet/planner.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { referenceLine, seriesOf, UNCERTAINTY_OF_MEAN } from '../../errors/series.ts';
import { withForecast } from '../../errors/use-errors.ts';
import { epsilonVariable, peopleVariable } from '../variables.ts';
import { type Basis, designsOf, type Question } from './plans.ts';
import type { Plans } from './use-plans.ts';
import { nameOf, textOf } from './words.ts';

export const chartHeight = ({ solve }: Pick<Question, 'solve'>): number => (solve === 'error' ? 150 : 300);

const TOLERATED: Pen = {
  get label() {
    return t('Tolerated error');
  },
  colour: 'var(--ink)',
};

const colourOf = (basis: Basis): string =>
  basis === 'bound' ? BOUND.colour : penOf(basis === 'best-j' ? 'wavelet' : basis).colour;

interface PlannerChartProps {
  plans: Plans;
  question: Question;
  scale: ErrorScale;
}

/** With n and ε both given there is no curve, only each basis's error. */
function ErrorBars({ plans: { answers, errors }, question, scale }: PlannerChartProps): ReactNode {
  const bars = answers.map((answer) => ({
    label: nameOf(answer, errors.forecasts.length > 0),
    value: answer.plan?.error ?? 0,
    text: textOf(answer, question, scale),
    colour: colourOf(answer.basis),
  }));
  const title = formatList(
    [scale.title, `n = ${formatCount(question.people)}`, `ε = ${exactly(question.eps)}`],
    'plain',
  );
  // With too few people the bound is infinite.
  const longest = Math.max(Number.EPSILON, ...bars.map(({ value }) => value).filter(Number.isFinite));
  return <BarList height={chartHeight(question)} full={longest} groups={[{ title, bars }]} />;
}

export function PlannerChart(props: PlannerChartProps): ReactNode {
  const { plans, question, scale } = props;
  const { errors, atBestDepth } = plans;
  const { solve, metric, tolerance } = question;
  if (solve === 'error') return <ErrorBars {...props} />;
  const xOf = ({ recipe, epsilon }: Experiment): number => (solve === 'n' ? recipe.n : epsilon);
  const bounds = designsOf(question).map((design) => paperPlan(design).bound);
  const series: ErrorSeries[] = [
    ...(isStatistic(metric) ? [] : [referenceLine(BOUND, bounds, LADDERS[solve])]),
    { pen: TOLERATED, kind: 'level', points: [{ x: 0, mean: tolerance }] },
    // Outdated points may lie along the other unknown.
    ...withForecast(
      errors,
      xOf,
      errors.areOutdated ? [] : seriesOf(errors.points, metric, xOf, UNCERTAINTY_OF_MEAN),
    ),
    ...seriesOf(atBestDepth, metric, xOf, UNCERTAINTY_OF_MEAN).map((line) => ({
      ...line,
      pen: {
        colour: line.pen.colour,
        dash: '2 3',
        label: t('Wavelet, J = {J}', { J: atBestDepth[0].experiment.J ?? 0 }),
      },
    })),
  ];
  return (
    <ErrorChart
      height={chartHeight(question)}
      variable={(solve === 'n' ? peopleVariable : epsilonVariable)(LADDERS[solve])}
      scale={scale}
      series={series}
    />
  );
}
