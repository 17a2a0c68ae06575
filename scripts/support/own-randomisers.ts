// Every randomiser of this project, as an audit takes it.
import type { Randomise } from '../../src/ldp/audit/asking.ts';
import { ORACLES } from '../../src/ldp/baselines/oracles.ts';
import { squareWaveChannel, squareWaveReport } from '../../src/ldp/baselines/square-wave-channel.ts';
import { type Decoys, perturbWith } from '../../src/ldp/lesson/decoys.ts';
import { channelOf } from '../../src/ldp/poll/channel.ts';
import { createPoll } from '../../src/ldp/poll/create.ts';
import { scaleOf } from '../../src/ldp/poll/scale.ts';
import { cellOf } from '../../src/ldp/population.ts';
import { type Level, paperPlan } from '../../src/ldp/wavelet/plan.ts';
import { privatize } from '../../src/ldp/wavelet/randomiser.ts';

type AtEpsilon = (epsilon: number) => Randomise;

const BINS = 8;

const levelOf = (j: number, epsilon: number): Level => paperPlan({ n: 100_000, epsilon, J: j }).levels[j];

function wavelet(j: number, epsilon: number): Randomise {
  const level = levelOf(j, epsilon);
  return (x, _, random) => privatize(x, level, epsilon, random);
}

export function waveletWith(decoys: Decoys, epsilon: number): Randomise {
  const level = levelOf(3, epsilon);
  return (x, _, random) => perturbWith(decoys, x, level, epsilon, random);
}

function oracle(choice: keyof typeof ORACLES, epsilon: number): Randomise {
  const { report } = ORACLES[choice](BINS, epsilon);
  return (x, _, random) => report(cellOf(x, BINS), random);
}

function squareWave(epsilon: number): Randomise {
  const channel = squareWaveChannel(epsilon);
  return (x, _, random) => squareWaveReport(channel, x, random);
}

/** The report that a student's code carries. */
function poll(mechanism: 'wavelet' | 'square-wave' | 'coin', epsilon: number): Randomise {
  const isCoin = mechanism === 'coin';
  const made = createPoll({
    question: 'Audit',
    mechanism,
    epsilon,
    expected: 100,
    domain: isCoin ? undefined : [0, 1],
  });
  const { randomise } = channelOf(made);
  const scale = scaleOf(made);
  return (x, _, random) => randomise(scale.cellOf(isCoin ? Math.round(x) : x), random);
}

export const OWN: Record<string, AtEpsilon> = {
  'privatize, level 0': (epsilon) => wavelet(0, epsilon),
  'privatize, level 2': (epsilon) => wavelet(2, epsilon),
  'privatize, level 4': (epsilon) => wavelet(4, epsilon),
  'the kRR oracle': (epsilon) => oracle('krr', epsilon),
  'the OUE oracle': (epsilon) => oracle('oue', epsilon),
  'the OLH oracle': (epsilon) => oracle('olh', epsilon),
  'the subset oracle': (epsilon) => oracle('subset', epsilon),
  'the Square Wave baseline': squareWave,
  'the wavelet poll': (epsilon) => poll('wavelet', epsilon),
  'the Square Wave poll': (epsilon) => poll('square-wave', epsilon),
  'the coin poll': (epsilon) => poll('coin', epsilon),
};
