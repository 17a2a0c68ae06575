import * as v from 'valibot';
import { AuditError, type Fault as AuditFault } from '../../ldp/audit/faults.ts';

/** Longer texts from the sandbox are cut here. */
const LONGEST_QUOTE = 300;

const quote = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, LONGEST_QUOTE)),
);
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const value = v.number();
const shape = v.picklist(['undefined', 'null', 'list', 'promise', 'object', 'function', 'bigint', 'symbol']);

/** What the sandbox may say went wrong. The reader's code can forge any of it, so it is parsed and only ever shown as text. */
const SANDBOX_FAULT = v.variant('cause', [
  v.object({ cause: v.literal('thrown'), message: quote, line: v.optional(count) }),
  v.object({ cause: v.literal('not-finite'), value, found: v.picklist(['NaN', 'Infinity', '-Infinity']) }),
  v.object({ cause: v.literal('wrong-shape'), value, found: shape, inList: v.boolean() }),
  v.object({ cause: v.literal('long-list'), length: count, most: count }),
  v.object({ cause: v.literal('long-text'), length: count, most: count }),
  v.object({ cause: v.literal('no-shares') }),
]);

/** Why a run of the Lab ended early. The page puts it into words. */
export type Fault =
  | AuditFault
  | { cause: 'thrown'; message: string; line?: number }
  | { cause: 'no-randomise' | 'no-shares' | 'forged' | 'timeout' | 'stopped' | 'too-much' }
  | { cause: 'bad-share'; index: number; share: number }
  | { cause: 'bad-total'; total: number }
  | { cause: 'other'; message: string };

export class Faulted extends Error {
  constructor(readonly fault: Fault) {
    super(fault.cause);
  }
}

/** Nothing for an error that has only its message. */
export const faultIn = (error: unknown): Fault | undefined =>
  error instanceof Faulted || error instanceof AuditError ? error.fault : undefined;

export function checkedFault(claimed: unknown): Fault {
  const parsed = v.safeParse(SANDBOX_FAULT, claimed);
  return parsed.success ? parsed.output : { cause: 'forged' };
}
