import { expose } from 'comlink';
import { runTask } from './engine.ts';

const api = { ping: (): true => true, runTask };

export type EngineApi = typeof api;

expose(api);
