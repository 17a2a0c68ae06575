import { expose } from 'comlink';
import { auditGuest, raceGuest } from './judge.ts';
import { withOutcome } from './outcome.ts';

const api = {
  ping: () => true as const,
  auditGuest: withOutcome(auditGuest),
  raceGuest: withOutcome(raceGuest),
};

export type JudgeApi = typeof api;

expose(api);
