import { sum } from '../ldp/numeric/arrays.ts';
import { summarise, type Summary } from '../ldp/numeric/summary.ts';
import { keyOf } from './keys.ts';
import { Recent } from './recent.ts';
import type { Runner } from './runner.ts';
import type { Experiment } from './tasks/experiment.ts';
import type { Scores } from './tasks/scores.ts';

export interface Point {
  experiment: Experiment;
  summary: Record<keyof Scores, Summary>;
  /** Whether more of its trials are to come. */
  isPartial: boolean;
}

export interface Sweep {
  /** The share of the trials that is done, from 0 to 1. */
  share: () => number;
  hasEveryPoint: () => boolean;
  /** The experiments that have at least one trial, in the order given. */
  points: () => Point[];
  cancel: () => void;
}

/** The trials of one experiment so far. */
interface Ledger {
  experiment: Experiment;
  trials: Scores[];
  isRunning: boolean;
  summary?: Point['summary'];
}

interface Order {
  ledgers: Ledger[];
  trials: number;
  /** Runs ahead of the others, as a caption's number should. */
  isUrgent?: boolean;
  /** A sweep that nobody sees waits for the others. */
  isInSight?: () => boolean;
  onChange: () => void;
  onError: (error: unknown) => void;
}

const REMEMBERED_EXPERIMENTS = 600;
/** Every point gets a rough value before any gets a good one. */
const FIRST_BATCH = 2;
const BATCH_GROWTH = 4;
/** Short batches soon leave the cores to a reader who is moving things. Long ones lose less time to messages. */
const BATCH_MILLISECONDS = { inUse: 10, atRest: 40 };
const REST_MILLISECONDS = 1000;
/** How many times as many trials an urgent sweep may have as the others. */
const URGENT_LEAD = 50;
/** How many trials a sweep in sight gets for each one of a sweep out of sight. */
const SIGHT_LEAD = 100;

export function summaryOfTrials(trials: Scores[]): Point['summary'] {
  const measures = Object.keys(trials[0]) as (keyof Scores)[];
  const entries = measures.map((measure) => [measure, summarise(trials.map((scores) => scores[measure]))]);
  return Object.fromEntries(entries) as Point['summary'];
}

function summaryOf(ledger: Ledger, count: number): Point['summary'] {
  if (ledger.summary?.ks.count === count) return ledger.summary;
  return (ledger.summary = summaryOfTrials(ledger.trials.slice(0, count)));
}

/** Shares the trials of all open sweeps among a pool of workers, and remembers finished trials for reuse. */
export class Sweeper {
  private readonly orders = new Set<Order>();
  private readonly ledgers = new Recent<Ledger>(REMEMBERED_EXPERIMENTS);
  private readonly busy = new Set<Runner>();
  private pool: Runner[];
  private pauses = 0;
  private lastPause = -Infinity;
  private spared?: Runner;
  private sparing?: ReturnType<typeof setTimeout>;

  constructor(private readonly workers: Runner[]) {
    this.pool = workers;
  }

  /** Gives new batches to the first few workers only. */
  limitTo(size: number): void {
    this.pool = this.workers.slice(0, size);
    this.dispatch();
  }

  start(experiments: Experiment[], trials: number, listener: Omit<Order, 'ledgers' | 'trials'>): Sweep {
    const ledgers = experiments.map((experiment) =>
      this.ledgers.get(keyOf(experiment), () => ({ experiment, trials: [], isRunning: false })),
    );
    const order = { ledgers, trials, ...listener };
    this.orders.add(order);
    this.dispatch();
    const done = (ledger: Ledger): number => Math.min(trials, ledger.trials.length);
    return {
      share: () => (ledgers.length > 0 ? sum(ledgers.map(done)) / (trials * ledgers.length) : 1),
      hasEveryPoint: () => ledgers.every(done),
      points: () =>
        ledgers.filter(done).map((ledger) => ({
          experiment: ledger.experiment,
          summary: summaryOf(ledger, done(ledger)),
          isPartial: done(ledger) < trials,
        })),
      cancel: () => this.orders.delete(order),
    };
  }

  /** Leaves the pool's last worker idle for a while, and the others too unless their work is in sight, so that the page can draw. */
  spareOneFor(milliseconds: number): void {
    if (this.pool.length < 2) return;
    this.spared = this.pool.at(-1);
    clearTimeout(this.sparing);
    this.sparing = setTimeout(() => {
      this.spared = undefined;
      this.dispatch();
    }, milliseconds);
  }

  /** Hands out no new batch until the work is done, so that it has the cores. */
  async pauseFor<Result>(work: Promise<Result>): Promise<Result> {
    this.pauses++;
    this.lastPause = performance.now();
    try {
      return await work;
    } finally {
      this.pauses--;
      this.dispatch();
    }
  }

  private leastAdvanced(): { ledger: Ledger; trials: number } | undefined {
    let best: { ledger: Ledger; trials: number; advance: number } | undefined;
    for (const { ledgers, trials, isUrgent, isInSight } of this.orders) {
      const waits = isInSight?.() === false;
      if (waits && this.spared) continue;
      for (const ledger of ledgers) {
        const done = ledger.trials.length;
        const advance = isUrgent ? done / URGENT_LEAD : waits ? (done + 1) * SIGHT_LEAD : done;
        if (!ledger.isRunning && done < trials && advance < (best?.advance ?? Infinity))
          best = { ledger, trials, advance };
      }
    }
    return best;
  }

  private dispatch(): void {
    if (this.pauses > 0) return;
    for (const run of this.pool.filter((worker) => !this.busy.has(worker) && worker !== this.spared)) {
      const next = this.leastAdvanced();
      if (!next) return;
      this.busy.add(run);
      void this.advance(run, next.ledger, next.trials);
    }
  }

  private async advance(run: Runner, ledger: Ledger, trials: number): Promise<void> {
    const from = ledger.trials.length;
    const to = Math.min(trials, Math.max(FIRST_BATCH, from * BATCH_GROWTH));
    const isAtRest = performance.now() - this.lastPause > REST_MILLISECONDS;
    const milliseconds = BATCH_MILLISECONDS[isAtRest ? 'atRest' : 'inUse'];
    const waiting = (): Order[] => [...this.orders].filter((order) => order.ledgers.includes(ledger));
    ledger.isRunning = true;
    try {
      ledger.trials.push(...(await run('batch', { experiment: ledger.experiment, from, to, milliseconds })));
      for (const order of waiting()) order.onChange();
    } catch (error) {
      for (const order of waiting()) {
        this.orders.delete(order);
        order.onError(error);
      }
    }
    ledger.isRunning = false;
    this.busy.delete(run);
    this.dispatch();
  }
}
