import { least } from 'd3-array';
import { type ReactNode, useEffect, useState } from 'react';
import { legendHeight, LegendStrip } from '../../charts/LegendStrip.tsx';
import { TRUTH } from '../../charts/pens.ts';
import { CLASS_KEYS, ClassChart } from '../../charts/poll/ClassChart.tsx';
import { CLASS_SHAPES } from '../../data/class-shapes.ts';
import { domainOf, type PollMechanism, type PollOptions } from '../../ldp/poll/poll.ts';
import { type Answer, type TaskState, useTask } from '../../state/use-task.ts';
import { Select } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatPeople } from '../../i18n/format.ts';
import { nameError } from '../../ui/poll/words.ts';
import { useDraft } from './draft.ts';
import { barsTable, sharedCeiling } from './shown-bars.ts';

type Rehearsed = Answer<'rehearsal'>;

const NAMES: Record<PollMechanism, string> = {
  wavelet: 'Wavelet',
  'square-wave': 'Square Wave',
  coin: 'Yes or no',
};
const HEIGHT = 420;
const KEYS = [...CLASS_KEYS, TRUTH];
/** By the typical error, as a share of the range. Guessing with no reports at all is off by about 0.15. */
const VERDICTS: [below: number, verdict: string][] = [
  [0.04, 'a clear picture'],
  [0.08, 'a rough picture'],
  [Infinity, 'mostly noise; raise ε, or ask more people'],
];

const REPORTS = { best: 'The better one here', wavelet: NAMES.wavelet, 'square-wave': NAMES['square-wave'] };
/** With no rehearsal to go by. It has the lower error on most classes: see docs/poll-method.md. */
const USUALLY_BEST = 'square-wave';

function errorOf({ request: { options }, result: { error } }: Rehearsed): string {
  const [low, high] = domainOf(options);
  return nameError(options, error * (high - low));
}

const mechanismOf = ({ request }: Rehearsed): PollMechanism => request.options.mechanism ?? 'wavelet';
const nameOf = (answer: Rehearsed): string => NAMES[mechanismOf(answer)];

function summaryOf(chosen: Rehearsed, best: Rehearsed): string {
  const { expected, epsilon, domain } = chosen.request.options;
  const verdict = VERDICTS.find(([below]) => chosen.result.error < below)?.[1];
  const subject = domain ? 'the estimated answers are' : 'the share of yes is';
  const choice = `The poll will scramble answers with ${nameOf(chosen)}, ${chosen === best ? 'which does better here' : `though ${nameOf(best)} does better here`}. `;
  return `${domain ? choice : ''}With ${formatPeople(expected)} at ε = ${epsilon}, ${subject} typically off by ${errorOf(chosen)}. Expect ${verdict}.`;
}

interface RehearsalProps {
  /** Missing while the form has a fault. */
  options?: Omit<PollOptions, 'question'>;
  /** Gets the reports with the least error, or nothing while that is being worked out. */
  onBest: (mechanism: PollMechanism | undefined) => void;
}

/** What each kind of report would show of a made-up class. */
export function RehearsalFigure({ options, onBest }: RehearsalProps): ReactNode {
  const { shape, reports } = useDraft();
  const [seed, setSeed] = useState(1);
  const isCoin = options?.mechanism === 'coin';
  const requestFor = (mechanism: PollMechanism): Rehearsed['request'] | undefined =>
    options && { options: { ...options, mechanism, question: 'Rehearsal' }, shape, seed };
  const first = useTask('rehearsal', requestFor(isCoin ? 'coin' : 'wavelet'), { lane: 'background' });
  const second = useTask('rehearsal', isCoin ? undefined : requestFor('square-wave'));
  const tasks: TaskState<'rehearsal'>[] =
    first.answer?.request.options.mechanism === 'coin' ? [first] : [first, second];
  const answers = tasks.flatMap(({ answer }) => answer ?? []);
  const busy = tasks.some((task) => task.busy);
  const best = answers.length === tasks.length ? least(answers, ({ result }) => result.error) : undefined;
  const chosen = answers.find((answer) => mechanismOf(answer) === reports) ?? best;
  const winner = best && !busy ? mechanismOf(best) : undefined;
  useEffect(() => {
    onBest(winner);
    // A rehearsal that has failed must not hold up the poll.
    return () => onBest(USUALLY_BEST);
  }, [winner, onBest]);
  const ceiling = sharedCeiling(answers.map(({ result }) => result));
  return (
    <Figure
      id="rehearsal"
      title="A rehearsal, with a made-up class"
      summary={
        options
          ? chosen && best && summaryOf(chosen, best)
          : 'It waits for the setting that is marked in red.'
      }
      busy={busy}
      height={(width) => HEIGHT + legendHeight(KEYS, width)}
      action={
        <button type="button" className="quiet" onClick={() => setSeed(seed + 1)}>
          Another class
        </button>
      }
      tools={
        !isCoin && (
          <>
            <Select
              label="Way to scramble"
              value={reports}
              options={REPORTS}
              onChange={(value) => useDraft.setState({ reports: value })}
            />
            <Select
              label="The made-up answers"
              value={shape}
              options={CLASS_SHAPES}
              onChange={(value) => useDraft.setState({ shape: value })}
            />
          </>
        )
      }
      table={() => ({
        columns: ['Kind', 'Answer', 'True share', 'Estimate', 'Lower', 'Upper'],
        rows: answers.flatMap((answer) =>
          barsTable(answer.request.options, answer.result).rows.map((row) => [nameOf(answer), ...row]),
        ),
      })}
    >
      {answers.length > 0 && <LegendStrip items={KEYS} />}
      {answers.map((answer) => (
        <ClassChart
          key={nameOf(answer)}
          poll={answer.request.options}
          bins={answer.result.bins}
          height={HEIGHT / tasks.length}
          title={
            tasks.length > 1 ? `${nameOf(answer)}: typically off by ${errorOf(answer)}` : 'Share of the class'
          }
          bars={answer.result.bars}
          outline={{ pen: TRUTH, shares: answer.result.truth }}
          ceiling={ceiling}
          hasLegend={false}
        />
      ))}
    </Figure>
  );
}
