import type { Steps } from '../../ldp/audit/asking.ts';
import type { Report } from '../../ldp/audit/report.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { checkedFault, Faulted } from './faults.ts';
import type { Request } from './guest.ts';
import { isPacked, pack, unpack } from './packed-reports.ts';

/** How long the reader's code may take over one request. */
export const PATIENCE_SECONDS = 10;
/** Loose enough for shares in single precision. */
const SUM_TOLERANCE = 1e-6;

const forged = (): Faulted => new Faulted({ cause: 'forged' });

/** The trusted end of the line to a sandbox. It takes one answer to each request, and checks all of it. */
export class GuestLine {
  private onAnswer?: (answer: unknown) => void;
  private hasSpokenOutOfTurn = false;

  constructor(private readonly port: MessagePort) {
    port.onmessage = port.onmessageerror = ({ data }) => {
      const { onAnswer } = this;
      this.onAnswer = undefined;
      if (onAnswer) return onAnswer(data);
      this.hasSpokenOutOfTurn = true;
      port.close();
    };
  }

  private async ask(request: Request): Promise<Record<string, unknown>> {
    if (this.hasSpokenOutOfTurn) throw forged();
    const answer = await new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Faulted({ cause: 'timeout' })), 1000 * PATIENCE_SECONDS);
      this.onAnswer = (data) => {
        clearTimeout(timer);
        resolve(data);
      };
      this.port.postMessage(request);
    });
    if (typeof answer !== 'object' || answer === null) throw forged();
    if ('fault' in answer) throw new Faulted(checkedFault(answer.fault));
    return answer as Record<string, unknown>;
  }

  /** Waits for the code to start, and says whether it has an `estimate`. */
  async start(): Promise<{ hasEstimate: boolean }> {
    const { hasRandomise, hasEstimate } = await this.ask({ ask: 'functions' });
    if (typeof hasRandomise !== 'boolean' || typeof hasEstimate !== 'boolean') throw forged();
    if (!hasRandomise) throw new Faulted({ cause: 'no-randomise' });
    return { hasEstimate };
  }

  /** Runs a computation that asks for reports, and that checks each one. */
  async drive<Result>(
    steps: Steps<Result>,
    epsilon: number,
    onProgress?: (share: number) => void,
  ): Promise<Result> {
    let step = steps.next();
    while (!step.done) {
      const { values, seed, progress } = step.value;
      onProgress?.(progress);
      const answer = await this.ask({ ask: 'reports', values, epsilon, seed });
      if (!isPacked(answer, values.length)) throw forged();
      step = steps.next(unpack(answer));
    }
    return step.value;
  }

  async estimate(reports: Report[], epsilon: number): Promise<Float64Array> {
    const { shares } = await this.ask({ ask: 'estimate', reports: pack(reports), epsilon });
    if (!(shares instanceof Float64Array)) throw forged();
    const index = shares.findIndex((share) => !(Number.isFinite(share) && share >= 0));
    if (index >= 0) throw new Faulted({ cause: 'bad-share', index, share: shares[index] });
    const total = sum(shares);
    if (Math.abs(total - 1) > SUM_TOLERANCE) throw new Faulted({ cause: 'bad-total', total });
    return shares;
  }
}
