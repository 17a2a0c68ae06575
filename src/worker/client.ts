import { clamp } from '../ldp/arrays.ts';
import EngineWorker from './engine.worker.ts?worker';
import { createRunner, type Runner } from './runner.ts';
import { Sweeper } from './sweeper.ts';

const LARGEST_POOL = 8;

export interface Workers {
  /** A worker of its own for what the controls change at once, so that no sweep holds it up. */
  foreground: Runner;
  /** For slower tasks that may follow. It is one of the sweeper's. */
  background: Runner;
  sweeper: Sweeper;
}

export function createWorkers(onReplaced: () => void): Workers {
  const runner = (name: string): Runner => createRunner(() => new EngineWorker({ name }), onReplaced);
  // Larger machines keep one core for the page; on two cores that would halve the speed.
  const cores = navigator.hardwareConcurrency || 2;
  const size = clamp(cores > 2 ? cores - 1 : cores, 1, LARGEST_POOL);
  const pool = Array.from({ length: size }, () => runner('sweep'));
  const [foreground, sweeper] = [runner('foreground'), new Sweeper(pool)];
  return {
    foreground: (task, request) => sweeper.pauseFor(foreground(task, request)),
    background: pool[0],
    sweeper,
  };
}
