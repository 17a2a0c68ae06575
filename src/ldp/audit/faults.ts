import type { Entry } from './report.ts';

/** What stopped an audit, as data, so that the page can word it in the reader's language. `value` is a true value. */
export type Fault =
  | { cause: 'not-finite'; value?: Entry; found: string }
  | { cause: 'wrong-shape'; value?: Entry; found: Shape; inList: boolean }
  | { cause: 'long-list'; value?: Entry; length: number; most: number }
  | { cause: 'long-text'; value?: Entry; length: number; most: number }
  | { cause: 'wrong-count'; asked: number }
  | { cause: 'needs-estimate' }
  | { cause: 'one-value'; values: number; advised: number }
  | { cause: 'few-rows'; value: Entry; rows: number; least: number; advised: number }
  | { cause: 'many-values'; most: number; advised: number };

export type Shape = 'undefined' | 'null' | 'list' | 'promise' | 'object' | 'function' | 'bigint' | 'symbol';

const SHAPES: Record<Shape, string> = {
  undefined: 'undefined',
  null: 'null',
  list: 'another list',
  promise: 'a promise',
  object: 'an object',
  function: 'a function',
  bigint: 'a bigint',
  symbol: 'a symbol',
};

const reportOf = (value?: Entry): string =>
  value === undefined ? 'A report' : `A report of the value ${JSON.stringify(value)}`;
const whatToSend = (rows: number): string =>
  `Send a few true values, such as the lowest and the highest, with about ${rows} reports of each.`;

function inEnglish(fault: Fault): string {
  switch (fault.cause) {
    case 'not-finite':
      return `${reportOf(fault.value)} holds ${fault.found}. Every number in a report must be finite.`;
    case 'wrong-shape':
      return `${reportOf(fault.value)} ${fault.inList ? 'holds' : 'is'} ${SHAPES[fault.found]}. A report must be a number, a boolean or a text, or a flat list of them.`;
    case 'long-list':
      return `${reportOf(fault.value)} is too large: it has ${fault.length} entries. Send at most ${fault.most}.`;
    case 'long-text':
      return `${reportOf(fault.value)} is too large: it has ${fault.length} characters. Send at most ${fault.most}.`;
    case 'wrong-count':
      return `${fault.asked} reports were asked for, but another number of them came back.`;
    case 'needs-estimate':
      return 'A report that is a list needs an estimate function of its own.';
    case 'one-value':
      return `An audit compares at least 2 true values, but the samples have ${fault.values}. ${whatToSend(fault.advised)}`;
    case 'few-rows':
      return `Too few rows: the value ${JSON.stringify(fault.value)} has ${fault.rows}, and an audit needs at least ${fault.least} for each of 2 values. ${whatToSend(fault.advised)}`;
    case 'many-values':
      return `The samples have too many distinct true values: more than ${fault.most}. ${whatToSend(fault.advised)}`;
  }
}

export class AuditError extends RangeError {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(inEnglish(fault));
    this.fault = fault;
  }
}
