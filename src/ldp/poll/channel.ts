import { pairs } from 'd3-array';
import { clamp, integers, sum } from '../numeric/arrays.ts';
import { halfWindow } from '../baselines/square-wave-channel.ts';
import { pickWeighted, type Random, randomIndex } from '../random/generator.ts';
import { mechanism } from '../wavelet/plan.ts';
import { encode, perturb } from '../wavelet/randomiser.ts';
import type { Poll, PollLevel } from './poll.ts';
import { scaleOf } from './scale.ts';

/** Neighbouring cells, from the first up to but not including the second. */
export type CellRange = [from: number, to: number];

/** A poll's randomiser. Reports are numbered, and released codes fix that numbering. */
export interface PollChannel {
  /** Each report is e^ε times as likely from the cells of its runs as from any other. */
  favoured: CellRange[][];
  randomise: (cell: number, random: Random) => number;
}

/** Every vector of d entries with m of them ±1. */
function signVectors(d: number, m: number): number[][] {
  if (m === 0) return [new Array<number>(d).fill(0)];
  if (m > d) return [];
  return [1, -1, 0].flatMap((sign) => signVectors(d - 1, m - Math.abs(sign)).map((rest) => [sign, ...rest]));
}

function waveletChannel(levels: PollLevel[], cells: number, epsilon: number): PollChannel {
  const vectors = levels.map(([j, m]) => signVectors(2 ** j, m));
  const texts = vectors.map((own) => own.map(String));
  const weights = levels.map(([, , weight]) => weight);
  const runsOf = (vector: number[]): CellRange[] => {
    // A cell counts as its middle.
    const firstIn = (half: number): number =>
      Math.max(0, Math.ceil((half * cells) / (2 * vector.length) - 0.5));
    const halves = vector.flatMap((sign, k) => (sign === 0 ? [] : [2 * k + (sign < 0 ? 1 : 0)]));
    return halves.map((half) => [firstIn(half), firstIn(half + 1)]);
  };
  return {
    favoured: vectors.flat().map((vector) => joined(runsOf(vector))),
    randomise(cell, random) {
      const level = pickWeighted(weights, random);
      const [j, m] = levels[level];
      const report = perturb(encode((cell + 0.5) / cells, 2 ** j), mechanism(j, m, epsilon), epsilon, random);
      return sum(texts.slice(0, level).map(({ length }) => length)) + texts[level].indexOf(String(report));
    },
  };
}

/** Without the empty runs, and with those that touch made one. */
function joined(runs: CellRange[]): CellRange[] {
  const kept: CellRange[] = [];
  for (const [from, to] of runs) {
    const last = kept.at(-1);
    if (last?.[1] === from) last[1] = to;
    else if (from < to) kept.push([from, to]);
  }
  return kept;
}

/** Li et al.'s Square Wave on whole cells. A report is the last cell of a window; with windows of one, it is kRR. */
function windowChannel(cells: number, window: number, epsilon: number): PollChannel {
  const reports = cells + window - 1;
  const lift = window * Math.expm1(epsilon);
  return {
    favoured: integers(1, reports).map((end) => [[Math.max(0, end - window), Math.min(cells, end)]]),
    randomise: (cell, random) =>
      random() < lift / (lift + reports) ? cell + randomIndex(window, random) : randomIndex(reports, random),
  };
}

/** The runs of cells that no report tells apart. Only wavelet reports leave any of more than one cell. */
export function stretchesOf(poll: Poll): CellRange[] {
  const ends = new Set([0, scaleOf(poll).cells, ...channelOf(poll).favoured.flat(2)]);
  return pairs([...ends].sort((a, b) => a - b));
}

export function channelOf(poll: Poll): PollChannel {
  const { cells } = scaleOf(poll);
  const { mechanism: kind, levels = [], epsilon } = poll;
  if (kind === 'wavelet') return waveletChannel(levels, cells, epsilon);
  // On two cells, a window of one is the lesson's coin.
  return windowChannel(cells, clamp(Math.round(2 * halfWindow(epsilon) * cells), 1, cells - 1), epsilon);
}
