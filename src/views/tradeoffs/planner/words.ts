import type { ErrorScale } from '../../../charts/geometry/error-series.ts';
import { formatCount, formatPeople } from '../../../i18n/format.ts';
import { methodLabel } from '../../../i18n/methods.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { statisticInProse } from '../../../i18n/statistics.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { CELLS } from '../../../ldp/population.ts';
import { isStatistic } from '../../../ldp/statistics.ts';
import type { Settings } from '../../../settings/settings.ts';
import { whyNoTheory } from '../../captions/contest.ts';
import { asForecast, forecastName } from '../../captions/forecast-words.ts';
import type { Answer, Question } from './plans.ts';

/** `isForecast` is whether the forecast stands in for Wavelet's runs. */
export function nameOf({ basis, plan }: Answer, isForecast: boolean): string {
  if (basis === 'bound') return t('By the bound');
  if (basis === 'best-j') return t('Simulated: Wavelet, best J');
  return isForecast && basis === 'wavelet'
    ? t('{forecast}: Wavelet', { forecast: forecastName(plan?.n ?? Infinity) })
    : t('Simulated: {method}', { method: methodLabel(basis) });
}

export function textOf({ isReady, plan }: Answer, { solve }: Question, { format }: ErrorScale): string {
  if (!isReady) return '…';
  if (!plan) return solve === 'n' ? t('over a billion people') : t('more than ε = 10');
  return { n: formatPeople(plan.n), epsilon: `ε = ${exactly(plan.epsilon)}`, error: format(plan.error) }[
    solve
  ];
}

function findingAtBound(
  answers: Answer[],
  question: Question,
  scale: ErrorScale,
  isForecast: boolean,
): string {
  const { solve, metric } = question;
  const [bound, wavelet] = ['bound', 'wavelet'].map((one) => answers.find(({ basis }) => basis === one));
  const byBound = bound ? textOf(bound, question, scale) : '';
  const simulated = wavelet ? textOf(wavelet, question, scale) : '';
  const onData = isForecast ? asForecast(simulated, wavelet?.plan?.n ?? Infinity) : simulated;
  const error = scale.format(question.tolerance);
  if (isStatistic(metric)) {
    const statistic = statisticInProse(metric);
    return solve === 'error'
      ? t(
          'With Wavelet at the <bound>bound</bound>’s J, {statistic} is <statistic>typically off</statistic> by {onData}.',
          { statistic, onData },
        )
      : t(
          'For {statistic} to be off by at most {error} on average, Wavelet needs {onData} at the <bound>bound</bound>’s J.',
          { statistic, error, onData },
        );
  }
  return solve === 'error'
    ? t(
        'The <bound>bound</bound> guarantees a mean error of at most {byBound}; on this data Wavelet has {onData} at the bound’s J.',
        { byBound, onData },
      )
    : t(
        'To be off by at most {error} on average, the <bound>bound</bound> asks for {byBound}; on this data Wavelet needs {onData} at the bound’s J.',
        { error, byBound, onData },
      );
}

function findingAtBest(answers: Answer[], question: Question, scale: ErrorScale): string | undefined {
  const best = answers.find(({ basis }) => basis === 'best-j');
  if (!best?.plan) return undefined;
  const { J } = best.plan;
  if (J === undefined) return t('No better J was found.');
  const answer = textOf(best, question, scale);
  return question.solve === 'error'
    ? t('At J = {J} it is only {answer}, but it takes data like this to find that J.', { J, answer })
    : t('At J = {J} it needs only {answer}, but it takes data like this to find that J.', { J, answer });
}

function findingOfRefined(answers: Answer[], question: Question, scale: ErrorScale): string | undefined {
  const refined = answers.find(({ basis }) => basis === 'wavelet-refined');
  if (!refined?.isReady) return undefined;
  const answer = textOf(refined, question, scale);
  return question.solve === 'error'
    ? t('Refined Wavelet, which chooses its J without the data, has {answer}.', { answer })
    : t('Refined Wavelet, which chooses its J without the data, needs {answer}.', { answer });
}

export const summaryOf = (
  answers: Answer[],
  question: Question,
  scale: ErrorScale,
  isForecast: boolean,
): string =>
  sentences(
    findingAtBound(answers, question, scale, isForecast),
    findingAtBest(answers, question, scale),
    findingOfRefined(answers, question, scale),
  );

export function noteOn({ metric, grid }: Settings): string {
  if (isStatistic(metric))
    return sentences(
      t(
        'The simulations hold for data like this, drawn with replacement where n exceeds its size. They speak of the mean error, so a single collection can do worse.',
      ),
      whyNoTheory(metric),
    );
  return sentences(
    t(
      'The <bound>bound</bound> holds for any data; the simulations hold for data like this, drawn with replacement where n exceeds its size. Both speak of the mean <wasserstein>Wasserstein error</wasserstein>, so a single collection can do worse.',
    ),
    grid !== CELLS &&
      t('The planner uses the fine <grid>grid</grid>. Explore’s {points} points can show less error.', {
        points: formatCount(grid),
      }),
  );
}
