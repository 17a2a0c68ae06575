// The reader's code runs in a worker inside a frame that has no origin, and whose policy lets it load nothing.
import { parse, type Position } from 'acorn';
import { checkedFault, type Fault, Faulted } from './faults.ts';
import { hash as frameHash, text as frameScript } from './frame.ts?script';
import { text as guestScript } from './guest.ts?script';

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

/** A module for the command runs here too, and keeps its line numbers. */
const asScript = (code: string): string =>
  code
    .replace(/^export +(?=function|const|let)/gm, '')
    .replace(/^import *\{ *normSub *\} *from *['"]wavelet-ldp-explorer['"];?/m, '');

/** Firefox tells neither the line nor the cause of a syntax error in a worker. */
function checkSyntax(script: string): void {
  try {
    parse(`'use strict';${script}`, { ecmaVersion: 'latest' });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: Position };
    throw new Faulted({
      cause: 'thrown',
      message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
      line: loc?.line,
    });
  }
}

function withOwnLine(fault: Fault, code: string): Fault {
  if (fault.cause !== 'thrown') return fault;
  const line = (fault.line ?? 0) - PRELUDE_LINES;
  return { ...fault, line: line > 0 ? Math.min(line, code.split('\n').length) : undefined };
}

/** Starts the code, and gives the port on which it answers. The signal removes the frame, which ends its worker. */
export function openSandbox(code: string, signal: AbortSignal, onFault: (fault: Fault) => void): MessagePort {
  const script = asScript(code);
  checkSyntax(script);
  const line = new MessageChannel();
  const news = new MessageChannel();
  news.port1.onmessage = ({ data }) => onFault(withOwnLine(checkedFault(data), code));

  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.hidden = true;
  frame.srcdoc = PAGE;
  frame.onload = () => {
    frame.contentWindow?.postMessage(PRELUDE + script, '*', [line.port2, news.port2]);
  };
  document.body.append(frame);
  signal.addEventListener('abort', () => {
    news.port1.close();
    frame.remove();
  });
  return line.port1;
}
