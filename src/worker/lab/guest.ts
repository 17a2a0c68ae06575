// Runs inside the sandbox, before the reader's code, which can replace any of it. So nothing that it sends is trusted.
import { normSub } from '../../ldp/api/norm-sub.ts';
import { AuditError } from '../../ldp/audit/faults.ts';
import { checkedReport, isList, type Report } from '../../ldp/audit/report.ts';
import { type Random, seededRandom } from '../../ldp/random/generator.ts';
import { pack, type Packed, unpack } from './packed-reports.ts';

export type Request =
  | { ask: 'functions' }
  | { ask: 'reports'; values: Float64Array; epsilon: number; seed: string }
  | { ask: 'estimate'; reports: Packed; epsilon: number };

interface Functions {
  randomise?: (x: number, epsilon: number, random: Random) => unknown;
  estimate?: (reports: unknown[], epsilon: number) => unknown;
}

/** A `console.log` in `randomise` is called a million times, which would freeze the browser's tools. */
const MOST_LOGS = 20;

function limitLogs(): void {
  let left = MOST_LOGS;
  for (const [name, write] of Object.entries(console) as [string, (...parts: unknown[]) => void][])
    Object.assign(console, { [name]: (...parts: unknown[]) => void (left-- > 0 && write(...parts)) });
}

function reportsOf(values: Float64Array, reportOf: (x: number) => unknown): object {
  const reports: Report[] = [];
  for (const x of values) {
    const report = reportOf(x);
    try {
      reports.push(checkedReport(report, x));
    } catch (error) {
      if (error instanceof AuditError) return { fault: error.fault };
      throw error;
    }
  }
  return pack(reports);
}

function answer(request: Request, { randomise, estimate }: Functions): object {
  if (request.ask === 'functions')
    return { hasRandomise: Boolean(randomise), hasEstimate: Boolean(estimate) };
  const { epsilon } = request;
  if (request.ask === 'reports') {
    const random = seededRandom(request.seed);
    return reportsOf(request.values, (x) => randomise?.(x, epsilon, random));
  }
  const shares = estimate?.(unpack(request.reports), epsilon);
  return isList(shares) && shares.length > 0
    ? { shares: Float64Array.from(shares, (share) => (typeof share === 'number' ? share : NaN)) }
    : { fault: { cause: 'no-shares' } };
}

/** An exception is left uncaught, since the browser then tells the frame its line. */
export function serve(functions: () => Functions): void {
  limitLogs();
  Object.assign(self, { normSub });
  const listen = ({ ports: [port] }: MessageEvent): void => {
    port.onmessage = ({ data }: MessageEvent<Request>) => {
      port.postMessage(answer(data, functions()));
    };
  };
  addEventListener('message', listen, { once: true });
}
