import { type ReactNode, useState } from 'react';
import { channelOf, type CellRange } from '../../ldp/poll/channel.ts';
import { codeReader } from '../../ldp/poll/code.ts';
import { domainOf, type Poll } from '../../ldp/poll/poll.ts';
import { scaleOf } from '../../ldp/poll/scale.ts';
import { cryptoRandom } from '../../ldp/random/generator.ts';
import { formatRatio } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { nameAnswer, nameRuns } from '../shared/words.ts';
import { reportInk } from '../../ui/figure/report-ink.ts';
import { rich } from '../../ui/text/rich.tsx';
import { untranslated } from '../../ui/text/untranslated.tsx';

/** The range of answers, dark where a report points. A pin marks the made-up answer's cell. */
function Strip({ poll, runs, pinned }: { poll: Poll; runs: CellRange[]; pinned?: number }): ReactNode {
  const { cells } = scaleOf(poll);
  const [pale, dark] = reportInk(poll.epsilon);
  const across = (edge: number): string => `${(100 * edge) / cells}%`;
  const [low, high] = domainOf(poll).map((end) => nameAnswer(poll, end));
  return (
    <div className="strip hint" aria-hidden="true">
      <span>{low}</span>
      <svg width="100%" height={22}>
        <rect width="100%" height={22} fillOpacity={Math.max(0.12, pale)} />
        {runs.map(([from, to]) => (
          <rect key={from} x={across(from)} width={across(to - from)} height={22} fillOpacity={dark} />
        ))}
        {pinned !== undefined && <circle cx={across(pinned + 0.5)} cy={11} r={6} />}
      </svg>
      <span>{high}</span>
    </div>
  );
}

const fits = (runs: CellRange[], cell: number): boolean =>
  runs.some(([from, to]) => from <= cell && cell < to);

/** The idea, on an answer that is nobody's. */
export function Example({ poll }: { poll: Poll }): ReactNode {
  const { round, valueAt, cellOf } = scaleOf(poll);
  const madeUp = round(valueAt(0.5));
  const draw = (): CellRange[] => {
    const { favoured, randomise } = channelOf(poll);
    return favoured[randomise(cellOf(madeUp), cryptoRandom)];
  };
  const [runs, setRuns] = useState(draw);
  const hint = nameRuns(poll, runs);
  return (
    <section className="panel example" aria-label={t('An example')}>
      <p className="panel-head">
        <b>{t('Say someone answers {answer}.', { answer: nameAnswer(poll, madeUp) })}</b>
        <button type="button" className="link" onClick={() => setRuns(draw())}>
          {t('Draw again')}
        </button>
      </p>
      <Strip poll={poll} runs={runs} pinned={cellOf(madeUp)} />
      <p aria-live="polite">
        {sentences(
          t('Their code holds a hint that is drawn by chance, and may be wrong.'),
          runs.length === 0
            ? t('This one is blank.')
            : fits(runs, cellOf(madeUp))
              ? t('This one is {hint}: right.', { hint })
              : t('This one is {hint}: wrong.', { hint }),
        )}
      </p>
    </section>
  );
}

/** Only for a code that has gone: whoever sees the hint first may hold the code back, and that gives them away. */
export function OwnHint({ poll, code }: { poll: Poll; code: string }): ReactNode {
  const runs = channelOf(poll).favoured[Number(codeReader(poll)(code))];
  return (
    // Folded, since a neighbour would take it for the answer.
    <details className="fold">
      <summary>{t('What does my code hint at?')}</summary>
      <div className="panel own-hint">
        <b>
          {runs.length > 0
            ? rich('Your code hints at {hint}.', { hint: untranslated(nameRuns(poll, runs)) })
            : t('Your code’s hint is blank.')}
        </b>
        <Strip poll={poll} runs={runs} />
        <p>
          {runs.length > 0
            ? t(
                'Only you know whether that is right. A hint is {ratio} times as likely from someone it fits as from someone it does not.',
                { ratio: formatRatio(poll.epsilon) },
              )
            : t('That happens by chance, whatever the answer. Your code is counted like any other.')}
        </p>
      </div>
    </details>
  );
}
