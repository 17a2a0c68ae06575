import { type ReactNode, useState } from 'react';
import { legendHeight, LegendStrip } from '../../charts/LegendStrip.tsx';
import { TRUTH } from '../../charts/pens.ts';
import { nameBin } from '../../charts/poll/answer-axis.tsx';
import { CLASS_KEYS, ClassChart } from '../../charts/poll/ClassChart.tsx';
import { CLASS_SHAPES, type ClassShape } from '../../data/class-shapes.ts';
import { binsOf } from '../../data/poll/bins.ts';
import { domainOf, type PollMechanism, type PollOptions } from '../../ldp/poll/poll.ts';
import { type Answer, type TaskState, useTask } from '../../state/use-task.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatNumber, formatPeople } from '../../ui/format.ts';
import { inUnit } from '../../ui/poll/words.ts';
import { useDraft } from './draft.ts';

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
  [Infinity, 'mush; raise ε, or ask more people'],
];

function errorOf({ request: { options }, result: { error } }: Answer<'rehearsal'>): string {
  const [low, high] = domainOf(options);
  return options.domain
    ? inUnit(options, formatNumber(error * (high - low), 2))
    : `${formatNumber(100 * error, 2)} percentage points`;
}

const nameOf = ({ request }: Answer<'rehearsal'>): string => NAMES[request.options.mechanism ?? 'wavelet'];

/** A lead that twenty runs seldom give by luck. */
const CLEARLY_LESS = 0.8;

function summaryOf(answer: Answer<'rehearsal'>, all: Answer<'rehearsal'>[]): string {
  const { expected, epsilon, domain } = answer.request.options;
  const verdict = VERDICTS.find(([below]) => answer.result.error < below)?.[1];
  const better = all.find(({ result }) => result.error < CLEARLY_LESS * answer.result.error);
  const subject = domain ? 'the estimated answers are' : 'the share of yes is';
  return `With ${formatPeople(expected)} at ε = ${epsilon}, ${subject} typically off by ${errorOf(answer)}. Expect ${verdict}.${better ? ` ${nameOf(better)} does better here.` : ''}`;
}

/** What each kind of report would show of a made-up class. `options` is missing while the form has a fault. */
export function RehearsalFigure({ options, shape }: { options?: PollOptions; shape: ClassShape }): ReactNode {
  const [seed, setSeed] = useState(1);
  const isCoin = options?.mechanism === 'coin';
  // The wording changes no number, so typing it starts no work.
  const requestFor = (mechanism: PollMechanism): Answer<'rehearsal'>['request'] | undefined =>
    options && { options: { ...options, mechanism, question: 'Rehearsal', form: undefined }, shape, seed };
  const first = useTask('rehearsal', requestFor(isCoin ? 'coin' : 'wavelet'), { lane: 'background' });
  const second = useTask('rehearsal', isCoin ? undefined : requestFor('square-wave'));
  const tasks: TaskState<'rehearsal'>[] =
    first.answer?.request.options.mechanism === 'coin' ? [first] : [first, second];
  const answers = tasks.flatMap(({ answer }) => answer ?? []);
  const chosen = answers.find(({ request }) => request.options.mechanism === options?.mechanism);
  const ceiling = Math.max(...answers.flatMap(({ result }) => result.bars.map(({ upper }) => upper)));
  return (
    <Figure
      id="rehearsal"
      title="A rehearsal, with a made-up class"
      summary={
        options ? chosen && summaryOf(chosen, answers) : 'It waits for the setting that is marked in red.'
      }
      busy={tasks.some(({ busy }) => busy)}
      height={(width) => HEIGHT + legendHeight(KEYS, width)}
      action={
        <button type="button" className="quiet" onClick={() => setSeed(seed + 1)}>
          Another class
        </button>
      }
      tools={
        !isCoin && (
          <Select
            label="Its answers"
            value={shape}
            options={optionsOf(CLASS_SHAPES)}
            onChange={(value) => useDraft.setState({ shape: value })}
          />
        )
      }
      table={() => ({
        columns: ['Kind', 'Answer', 'True share', 'Estimate', 'Lower', 'Upper'],
        rows: answers.flatMap((answer) => {
          const poll = answer.request.options;
          const { bars, truth } = answer.result;
          return bars.map(({ estimate, lower, upper }, bin) => [
            nameOf(answer),
            nameBin({ poll, bins: binsOf(poll) }, bin),
            truth[bin],
            estimate,
            lower,
            upper,
          ]);
        }),
      })}
    >
      {answers.length > 0 && <LegendStrip items={KEYS} />}
      {answers.map((answer) => (
        <ClassChart
          key={nameOf(answer)}
          poll={answer.request.options}
          bins={binsOf(answer.request.options)}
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
