import { type CheatedMethod, cheated } from '../../../ldp/lesson/cheating.ts';
import { type Cdf, cdfOf } from '../../../ldp/cdf.ts';
import type { Estimator } from '../../../ldp/estimator.ts';
import { METHODS } from '../../../ldp/methods.ts';
import { trialRandom } from '../../../ldp/trials.ts';
import { TRUSTING } from '../../../ldp/lesson/trust.ts';
import { type Experiment, scenarioOf } from '../experiment.ts';
import { cachedPopulation } from '../population-cache.ts';

/** An experiment's protocol, also where someone is trusted or someone cheats. */
export function protocolOf(experiment: Experiment): Estimator['estimate'] {
  const { method, trust, cheating } = experiment;
  const scenario = scenarioOf(experiment);
  if (trust) return TRUSTING[trust](scenario);
  return cheating
    ? cheated(method as CheatedMethod, scenario, cheating)
    : METHODS[method].prepare(scenario).estimate;
}

/** The first trial of each experiment, all on the same people. */
export function firstRuns(experiments: Experiment[]): { truth: Cdf; estimates: Cdf[] } {
  return {
    truth: cdfOf(cachedPopulation(experiments[0].recipe).counts),
    estimates: experiments.map((one) => cdfOf(protocolOf(one)(trialRandom(one.method, one.seed, 0)))),
  };
}
