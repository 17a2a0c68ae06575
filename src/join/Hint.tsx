import type { ReactNode } from 'react';
import { channelOf } from '../ldp/poll/channel.ts';
import { codeReader } from '../ldp/poll/code.ts';
import { domainOf, type Poll } from '../ldp/poll/poll.ts';
import { scaleOf } from '../ldp/poll/scale.ts';
import { formatRatio } from '../ui/format.ts';
import { nameAnswer, nameRuns } from '../ui/poll/words.ts';
import { reportInk } from '../ui/report-ink.ts';
import { takeFocus } from './focus.ts';

interface ComparisonProps {
  poll: Poll;
  answer: number;
  code: string;
  onDone: () => void;
}

/** The true answer beside the report that the code holds. */
export function Comparison({ poll, answer, code, onDone }: ComparisonProps): ReactNode {
  const { cells, cellOf } = scaleOf(poll);
  const runs = channelOf(poll).favoured[Number(codeReader(poll)(code))];
  const [pale, dark] = reportInk(poll.epsilon);
  const across = (edge: number): string => `${(100 * edge) / cells}%`;
  const own = across(cellOf(answer) + 0.5);
  return (
    <section tabIndex={-1} ref={takeFocus}>
      <dl className="side-by-side comparison">
        <div>
          <dt>Stays here</dt>
          <dd>{nameAnswer(poll, answer)}</dd>
        </div>
        <div className="sent">
          <dt>Your code hints at</dt>
          <dd>{nameRuns(poll, runs)}</dd>
        </div>
      </dl>
      <div aria-hidden="true">
        <svg className="strip" width="100%" height={52}>
          <rect y={22} width="100%" height={30} fillOpacity={Math.max(0.08, pale)} />
          {runs.map(([from, to]) => (
            <rect
              key={from}
              x={across(from)}
              y={22}
              width={across(to - from)}
              height={30}
              fillOpacity={dark}
            />
          ))}
          <line x1={own} x2={own} y1={8} y2={52} />
          <circle cx={own} cy={8} r={6} />
        </svg>
        <p className="ends hint">
          {domainOf(poll).map((end) => (
            <span key={end}>{nameAnswer(poll, end)}</span>
          ))}
        </p>
      </div>
      <p>
        {runs.length > 0
          ? `The hint is drawn by chance. Someone it fits is ${formatRatio(poll.epsilon)} times as likely to draw it, but anyone can.`
          : 'The hint is drawn by chance, and anyone is as likely to draw this one.'}{' '}
        Hand in your code whether it fits or not, or that choice gives you away.
      </p>
      <button type="button" className="primary" onClick={onDone}>
        Hide my answer, show my code
      </button>
    </section>
  );
}
