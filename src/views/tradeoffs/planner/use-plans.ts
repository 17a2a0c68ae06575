import { METHODS, WAVELET_IDS, type WaveletId } from '../../../ldp/methods.ts';
import { type SweepState, useSweep } from '../../../state/tasks/use-sweep.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import type { Point } from '../../../worker/sweeper.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { type Errors, useErrors } from '../../errors/use-errors.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import {
  type Answer,
  type Basis,
  basesFor,
  designsOf,
  experimentAt,
  type Plan,
  type Protocol,
  type Question,
  questionOf,
} from './plans.ts';
import { candidatesByBound, candidatesByRuns, chosenOf, isImprovement } from './solve.ts';

export interface Plans {
  /** The question as it was when the errors on show were asked for. Missing until there are any. */
  question?: Question;
  answers: Answer[];
  experiments?: Experiment[];
  /** Both methods at the bound's J, along the unknown. */
  errors: Errors;
  /** Wavelet at its best J, along the unknown, if that J improves on the bound's. */
  atBestDepth: Point[];
  busy: boolean;
}

function questionOnShow({ points, forecasts }: Errors, asked: Question): Question {
  const [first, second] = [...forecasts, ...points]
    .map(({ experiment }) => experiment)
    .filter(({ method }) => method === 'wavelet');
  const solve = !second ? 'error' : first.recipe.n === second.recipe.n ? 'epsilon' : 'n';
  return { ...asked, solve, people: first.recipe.n, eps: first.epsilon };
}

/** The mean errors that a method answers from: the forecast's, or those of finished runs. Nothing until they are there. */
function meansOf(
  method: WaveletId,
  { points, forecasts, areOutdated }: Errors,
  { metric }: Question,
): number[] | undefined {
  if (METHODS[method].hasTheory && forecasts.length > 0) return forecasts.map(({ mean }) => mean);
  const own = points.filter(({ experiment }) => experiment.method === method);
  const areThere = own.length > 0 && !areOutdated && !own.some(({ isPartial }) => isPartial);
  return areThere ? own.map(({ summary }) => summary[metric].mean) : undefined;
}

function experimentsOf(protocols: Protocol[], { recipe, settings }: ViewProps): Experiment[] | undefined {
  const designs = designsOf(questionOf(settings));
  return (
    recipe &&
    protocols.flatMap((protocol) =>
      designs.map((design) => experimentAt({ ...design, ...protocol }, recipe, settings)),
    )
  );
}

/** Finds Wavelet's best J for the question, and then runs it along the unknown. */
function useBestDepth(props: ViewProps): SweepState & { J?: number } {
  const { recipe, settings } = props;
  const { solve, people, eps, tolerance, metric } = questionOf(settings);
  const goal = solve === 'error' ? undefined : { unknown: solve, tolerance };
  const { answer, busy } = useTask(
    'depthFor',
    recipe && { recipe: { ...recipe, n: people }, epsilon: eps, metric, goal },
    { lane: 'background' },
  );
  const J = busy ? undefined : answer?.result.J;
  return {
    ...useSweep(J === undefined ? undefined : experimentsOf([{ method: 'wavelet', J }], props), settings),
    J,
  };
}

/** Each basis's plan, in three rounds: errors along the unknown, the candidates that they suggest, and runs of those. */
export function usePlans(props: ViewProps): Plans {
  const { recipe, settings } = props;
  const asked = questionOf(settings);
  const { metric } = asked;
  const experiments = experimentsOf(
    WAVELET_IDS.map((method) => ({ method })),
    props,
  );
  const errors = useErrors(experiments, { ...settings, metric });
  const best = useBestDepth(props);
  const question = errors.shown && questionOnShow(errors, asked);

  const candidatesFor = (basis: Basis): Plan[] | undefined => {
    if (!question) return undefined;
    if (basis === 'bound') return candidatesByBound(question);
    if (basis !== 'best-j') {
      const means = meansOf(basis, errors, question);
      return means && candidatesByRuns(question, { method: basis }, means);
    }
    if (best.busy || errors.sweep.busy) return undefined;
    const means = best.points.map(({ summary }) => summary[metric].mean);
    return candidatesByRuns(question, { method: 'wavelet', J: best.J }, means);
  };
  const bases = basesFor(asked);
  const candidates = bases.map(candidatesFor);
  const all = candidates.flatMap((plans) => plans ?? []);
  const areAllThere = !errors.sweep.busy && !best.busy;
  const checks = useSweep(
    recipe && areAllThere ? all.map((plan) => experimentAt(plan, recipe, settings)) : undefined,
    settings,
  );
  const measure = (plan: Plan): Plan =>
    checks.busy ? plan : { ...plan, measured: checks.points[all.indexOf(plan)].summary[metric].mean };

  const answers = bases.map((basis, i): Answer => {
    const own = candidates[i];
    const isReady = own !== undefined && (own.length < 2 || !checks.busy);
    return { basis, isReady, plan: isReady ? chosenOf(own.map(measure), asked) : undefined };
  });
  const [atBound, atBest] = ['wavelet', 'best-j'].map((one) => answers[bases.indexOf(one as Basis)]);
  const areBothReady = atBound.isReady && atBest.isReady;
  const improves = areBothReady && isImprovement(atBest.plan, atBound.plan, asked);
  const unimproved = { ...atBest, isReady: areBothReady, plan: areBothReady ? atBound.plan : undefined };
  return {
    question,
    answers: answers.map((answer) => (answer === atBest && !improves ? unimproved : answer)),
    experiments,
    errors,
    atBestDepth: improves ? best.points : [],
    busy: checks.busy,
  };
}
