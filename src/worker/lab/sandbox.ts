// The reader's code runs in a worker inside a frame that has no origin, and whose policy lets it load nothing.
import { checkedFault, type Fault } from './faults.ts';
import { hash as frameHash, text as frameScript } from './frame.ts?script';
import { text as guestScript } from './guest.ts?script';
import { asScript } from './script.ts';

const POLICY = `default-src 'none'; script-src ${frameHash}; worker-src blob:`;
const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;

/** `Worker` goes first, and by no name that the reader's code could declare, so that it cannot multiply. */
const PRELUDE = `'use strict';
delete this.Worker;
(() => { ${guestScript}; return script; })().serve(() => ({
  randomise: typeof randomise === 'function' ? randomise : undefined,
  estimate: typeof estimate === 'function' ? estimate : undefined,
}));
`;
const PRELUDE_LINES = PRELUDE.split('\n').length - 1;

function withOwnLine(fault: Fault, code: string): Fault {
  if (fault.cause !== 'thrown') return fault;
  const line = (fault.line ?? 0) - PRELUDE_LINES;
  return { ...fault, line: line > 0 ? Math.min(line, code.split('\n').length) : undefined };
}

/** Starts the code, and gives the port on which it answers. The signal removes the frame, which ends its worker. */
export function openSandbox(code: string, signal: AbortSignal, onFault: (fault: Fault) => void): MessagePort {
  const line = new MessageChannel();
  const news = new MessageChannel();
  news.port1.onmessage = ({ data }) => onFault(withOwnLine(checkedFault(data), code));

  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.hidden = true;
  frame.srcdoc = PAGE;
  frame.onload = () => {
    frame.contentWindow?.postMessage(PRELUDE + asScript(code), '*', [line.port2, news.port2]);
  };
  document.body.append(frame);
  signal.addEventListener('abort', () => {
    news.port1.close();
    frame.remove();
  });
  return line.port1;
}
