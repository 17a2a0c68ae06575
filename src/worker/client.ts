import { clamp } from '../ldp/numeric/arrays.ts';
import EngineWorker from './engine.worker.ts?worker';
import { createRunner, type OwnRunner, type Runner } from './runner.ts';
import { Sweeper } from './sweeper.ts';

const LARGEST_POOL = 8;
const IDLE_MILLISECONDS = 10_000;

interface Allowance {
  /** How many of the pool's workers it uses. With none, the foreground worker does their work too. */
  pool: number;
  /** How long a worker may idle, by its place: the foreground one is 0, and the pool follows. */
  idleFor: (place: number) => number;
}

/** An embed shares the device with a post, and perhaps with many others of its kind. */
const ALLOWANCES = {
  page: { pool: LARGEST_POOL, idleFor: (place) => (place < 2 ? Infinity : IDLE_MILLISECONDS) },
  embed: { pool: 2, idleFor: (place) => (place === 0 ? Infinity : IDLE_MILLISECONDS) },
  unseen: { pool: 0, idleFor: (place) => (place === 0 ? 1000 : 0) },
} satisfies Record<string, Allowance>;

export interface Workers {
  /** A worker of its own for what the controls change at once, so that no sweep holds it up. */
  foreground: Runner;
  /** For slower tasks that may follow. It is one of the sweeper's. */
  background: Runner;
  sweeper: Sweeper;
  /** Sets how many workers may run, and how long they may idle. */
  workAs: (role: keyof typeof ALLOWANCES) => void;
}

export function createWorkers(onReplaced: () => void): Workers {
  const runner = (name: string): OwnRunner => createRunner(() => new EngineWorker({ name }), onReplaced);
  // Larger machines keep one core for the page; on two cores that would halve the speed.
  const cores = navigator.hardwareConcurrency || 2;
  const size = clamp(cores > 2 ? cores - 1 : cores, 1, LARGEST_POOL);
  const foreground = runner('foreground');
  const pool = Array.from({ length: size }, () => runner('sweep'));
  let allowed: Allowance;
  const background: Runner = (task, request) => (allowed.pool > 0 ? pool[0] : foreground)(task, request);
  const sweeper = new Sweeper([background, ...pool.slice(1)]);
  const workAs: Workers['workAs'] = (role) => {
    allowed = ALLOWANCES[role];
    [foreground, ...pool].forEach((one, place) => one.endWhenIdleFor(allowed.idleFor(place)));
    sweeper.limitTo(Math.max(1, allowed.pool));
  };
  workAs('page');
  return {
    foreground: (task, request) => sweeper.pauseFor(foreground(task, request)),
    background,
    sweeper,
    workAs,
  };
}
