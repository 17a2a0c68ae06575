import type { ReactNode } from 'react';
import {
  BOUND,
  errorScale,
  type ErrorScale,
  type ErrorSeries,
} from '../../../charts/geometry/error-series.ts';
import { ErrorChart } from '../../../charts/ErrorChart.tsx';
import { type BarGroup, BarList } from '../../../charts/lesson/BarList.tsx';
import { type Pen, penOf } from '../../../charts/pens.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { t } from '../../../i18n/translate.ts';
import { METHODS, WAVELET_IDS } from '../../../ldp/methods.ts';
import { CELLS } from '../../../ldp/population.ts';
import { type Level, planLevels } from '../../../ldp/wavelet/plan.ts';
import { LADDERS, type Unknown } from '../../../ldp/wavelet/planner.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import type { Settings } from '../../../settings/settings.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatCount, formatList, formatPeople } from '../../../i18n/format.ts';
import { isEmbedded, usePlacement } from '../../../ui/figure/placement.tsx';
import { Table } from '../../../ui/figure/Table.tsx';
import { Phrase } from '../../../ui/text/Phrase.tsx';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { asForecast, forecastName } from '../../captions/forecast-words.ts';
import { originOf } from '../../captions/origin.ts';
import { type Errors, useErrors, withForecast } from '../../errors/use-errors.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { referenceLine, seriesOf, UNCERTAINTY_OF_MEAN } from '../../errors/series.ts';
import { PlannerInputs } from '../PlannerInputs.tsx';
import { type Basis, BASES, basisName, type Proposal, proposalFor } from '../planning.ts';
import { epsilonVariable, peopleVariable } from '../variables.ts';

const HEIGHT = 300;
const BARS_HEIGHT = 150;
const TOLERATED: Pen = {
  get label() {
    return t('Tolerated error');
  },
  colour: 'var(--ink)',
};

const rowOf = ({ j, d, m, p, q, users }: Level): number[] => [j, d, m, p, q, users];

function answerText(solve: Settings['solve'], scale: ErrorScale, proposal?: Proposal): string {
  if (!proposal) return solve === 'n' ? t('over a billion people') : t('more than ε = 10');
  return {
    n: formatPeople(proposal.n),
    epsilon: `ε = ${exactly(proposal.epsilon)}`,
    error: scale.format(proposal.error),
  }[solve];
}

interface PlannerChartProps {
  solve: Unknown;
  settings: Settings;
  errors: Errors;
  scale: ErrorScale;
}

function PlannerChart({ solve, settings, errors, scale }: PlannerChartProps): ReactNode {
  const { tolerance } = settings;
  const xOf = ({ recipe, epsilon }: Experiment): number => (solve === 'n' ? recipe.n : epsilon);
  const bounds = LADDERS[solve].map(
    (value) => planLevels({ n: settings.people, epsilon: settings.eps, [solve]: value }).bound,
  );
  const series: ErrorSeries[] = [
    referenceLine(BOUND, bounds, LADDERS[solve]),
    { pen: TOLERATED, kind: 'level', points: [{ x: 0, mean: tolerance }] },
    // Outdated points may lie along the other unknown.
    ...withForecast(
      errors,
      xOf,
      errors.areOutdated ? [] : seriesOf(errors.points, 'wasserstein', xOf, UNCERTAINTY_OF_MEAN),
    ),
  ];
  return (
    <ErrorChart
      height={HEIGHT}
      variable={(solve === 'n' ? peopleVariable : epsilonVariable)(LADDERS[solve])}
      scale={scale}
      series={series}
    />
  );
}

/** With n and ε both given there is no curve, only each basis's error. */
function ErrorBars({ title, bars }: BarGroup): ReactNode {
  // With too few people the bound is infinite.
  const longest = Math.max(Number.EPSILON, ...bars.map(({ value }) => value).filter(Number.isFinite));
  return <BarList height={BARS_HEIGHT} full={longest} groups={[{ title, bars }]} />;
}

function experimentsFor({ recipe, settings }: ViewProps): Experiment[] | undefined {
  const { solve, people, eps } = settings;
  const given = { n: people, epsilon: eps };
  const designs = solve === 'error' ? [given] : LADDERS[solve].map((value) => ({ ...given, [solve]: value }));
  // The finest grid, since a tolerance is about the real error and not the part that 256 points can see.
  return (
    recipe &&
    WAVELET_IDS.flatMap((method) =>
      designs.map(({ n, epsilon }) =>
        experimentFor(method, { ...recipe, n }, { ...settings, eps: epsilon, J: 'auto', grid: CELLS }),
      ),
    )
  );
}

/** The settings as they were when Wavelet's points on show were asked for. */
function settingsOf({ points, forecasts }: Errors, settings: Settings): Settings {
  const [first, second] = [...forecasts, ...points]
    .map(({ experiment }) => experiment)
    .filter(({ method }) => method === 'wavelet');
  const solve = !second ? 'error' : first.recipe.n === second.recipe.n ? 'epsilon' : 'n';
  return { ...settings, solve, people: first.recipe.n, eps: first.epsilon };
}

/** The mean errors that a basis answers from: the forecast's, or those of finished runs. Nothing until they are there. */
function meansOf(basis: Basis, { points, forecasts, areOutdated }: Errors): number[] | undefined {
  if (basis === 'bound') return [];
  if (METHODS[basis].hasTheory && forecasts.length > 0) return forecasts.map(({ mean }) => mean);
  const own = points.filter(({ experiment }) => experiment.method === basis);
  const areThere = own.length > 0 && !areOutdated && !own.some(({ isPartial }) => isPartial);
  return areThere ? own.map(({ summary }) => summary.wasserstein.mean) : undefined;
}

export default function PlannerFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { where } = usePlacement();
  const fits = where === 'frame';
  const experiments = experimentsFor(props);
  const errors = useErrors(experiments, { ...settings, metric: 'wasserstein' });
  const { sweep } = errors;
  const shown = errors.shown && settingsOf(errors, settings);
  const scale = recipe && errorScale('wasserstein', (errors.shown?.recipe ?? recipe).axis);
  const means = BASES.map((basis) => meansOf(basis, errors));
  const proposals = shown ? BASES.map((basis, i) => means[i] && proposalFor(basis, shown, means[i])) : [];
  const answers =
    shown && scale
      ? proposals.map((proposal, i) => (means[i] ? answerText(shown.solve, scale, proposal) : '…'))
      : [];
  const isForecast = errors.forecasts.length > 0;
  const people = proposals[1]?.n ?? Infinity;
  const names = BASES.map((basis) =>
    isForecast && basis === 'wavelet'
      ? t('{forecast}: Wavelet', { forecast: forecastName(people) })
      : basisName(basis),
  );
  const levels = proposals.at(BASES.indexOf(settings.deploy))?.levels;
  const deployment = {
    columns: [t('Level j'), 'd', 'm', 'p', 'q', t('People nⱼ')],
    rows: levels?.map(rowOf) ?? [],
  };
  const summaryOf = ({ format }: ErrorScale, { solve }: Settings): string => {
    const byBound = answers[0];
    const onData = isForecast ? asForecast(answers[1], people) : answers[1];
    return solve === 'error'
      ? t(
          'The <bound>bound</bound> guarantees a mean error of at most {byBound}; on this data Wavelet has {onData}.',
          { byBound, onData },
        )
      : t(
          'To be off by at most {error} on average, the <bound>bound</bound> asks for {byBound}; on this data Wavelet needs {onData}.',
          { error: format(settings.tolerance), byBound, onData },
        );
  };
  const plans = (
    <>
      <div className="proposals" role="radiogroup" aria-label={t('Plan to deploy')}>
        {answers.map((answer, i) => (
          <label key={BASES[i]}>
            <input
              type="radio"
              name="deploy"
              checked={settings.deploy === BASES[i]}
              onChange={() => update({ deploy: BASES[i] })}
            />
            <span className="hint">{names[i]}</span>
            <Phrase as="b">
              {answer}
              {proposals[i] && `, J = ${proposals[i].levels.length - 1}`}
            </Phrase>
          </label>
        ))}
      </div>
      {levels && (
        <details className="fold" open={isEmbedded(where) || settings.deploy !== 'bound'}>
          <summary>{t('Levels to deploy')}</summary>
          <Table label={t('Levels to deploy')} data={deployment} />
        </details>
      )}
    </>
  );
  return (
    <Figure
      id="planner"
      title={t('Plan a collection')}
      summary={shown && scale && summaryOf(scale, shown)}
      busy={sweep.busy}
      sweep={sweep}
      origin={() => originOf(experiments, { trials: settings.trials, isAutoJ: true })}
      table={
        scale &&
        (() => ({
          columns: [t('Basis', {}, 'of a plan'), 'n', 'ε', scale.heading, 'J', ...deployment.columns],
          rows: proposals.flatMap(
            (plan, i) =>
              plan?.levels.map((level) => [
                ...[names[i], plan.n, plan.epsilon, plan.error * scale.factor, plan.levels.length - 1],
                ...rowOf(level),
              ]) ?? [],
          ),
        }))
      }
      note={t(
        'The <bound>bound</bound> holds for any data; the simulations hold for data like this, drawn with replacement where n exceeds its size. Both speak of the mean <wasserstein>Wasserstein error</wasserstein>, so a single collection can do worse.',
      )}
      height={settings.solve === 'error' ? BARS_HEIGHT : HEIGHT}
      tools={fits && plans}
      extra={
        <div className="stack planner">
          {scale && <PlannerInputs {...props} scale={scale} />}
          {!fits && plans}
        </div>
      }
    >
      {shown &&
        scale &&
        (shown.solve === 'error' ? (
          <ErrorBars
            title={formatList(
              [scale.title, `n = ${formatCount(shown.people)}`, `ε = ${exactly(shown.eps)}`],
              'plain',
            )}
            bars={BASES.map((basis, i) => ({
              label: names[i],
              value: proposals[i]?.error ?? 0,
              text: answers[i],
              colour: basis === 'bound' ? BOUND.colour : penOf(basis).colour,
            }))}
          />
        ) : (
          <PlannerChart solve={shown.solve} settings={shown} errors={errors} scale={scale} />
        ))}
    </Figure>
  );
}
