import { least } from 'd3-array';
import { type ReactNode, useEffect, useState } from 'react';
import { legendHeight, LegendStrip } from '../../../charts/LegendStrip.tsx';
import { TRUTH } from '../../../charts/pens.ts';
import { classKeys, ClassChart } from '../charts/ClassChart.tsx';
import type { ClassShape } from '../tasks/class-shapes.ts';
import { formatPeople } from '../../../i18n/format.ts';
import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';
import { domainOf, type PollMechanism, type PollOptions } from '../../../ldp/poll/poll.ts';
import { type Answer, type TaskState, useTask } from '../../../state/tasks/use-task.ts';
import { Select } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { nameError } from '../../shared/words.ts';
import { useDraft } from './draft.ts';
import { MECHANISM_NAMES } from '../figures/mechanism-names.ts';
import { barsTable, intervalColumns, sharedCeiling } from '../figures/shown-bars.ts';

const SHAPE_NAMES: Record<ClassShape, Text> = {
  hump: msg('One hump'),
  skewed: msg('Mostly low'),
  humps: msg('Two humps'),
  pile: msg('Many at zero'),
};

type Rehearsed = Answer<'rehearsal'>;

const HEIGHT = 420;
/**
 * The first row applies whose limits both hold: on the typical error, as a share of the range, and on the widest interval.
 * Guessing with no reports at all is off by about 0.15.
 */
const VERDICTS: { error: number; widest: number; words: Text }[] = [
  { error: 0.04, widest: 0.2, words: msg('Expect a clear picture.') },
  { error: 0.08, widest: Infinity, words: msg('Expect a rough picture.') },
  { error: Infinity, widest: Infinity, words: msg('Expect mostly noise; raise ε, or ask more people.') },
];

const REPORTS = {
  best: msg('The better one here'),
  wavelet: MECHANISM_NAMES.wavelet,
  'square-wave': MECHANISM_NAMES['square-wave'],
};
/** With no rehearsal to go by. It has the lower error on most classes: see docs/poll-method.md. */
const USUALLY_BEST = 'square-wave';

function errorOf({ request: { options }, result: { error } }: Rehearsed): string {
  const [low, high] = domainOf(options);
  return nameError(options, error * (high - low));
}

const mechanismOf = ({ request }: Rehearsed): PollMechanism => request.options.mechanism ?? 'wavelet';
const nameOf = (answer: Rehearsed): string => MECHANISM_NAMES[mechanismOf(answer)]();

function summaryOf(chosen: Rehearsed, best: Rehearsed): string {
  const { expected, epsilon, domain } = chosen.request.options;
  const { result } = chosen;
  const verdict = VERDICTS.find(({ error, widest }) => result.error < error && result.widest < widest);
  const method = nameOf(chosen);
  const people = formatPeople(expected);
  const error = errorOf(chosen);
  const choice =
    chosen === best
      ? t('The poll will scramble answers with {method}, which does better here.', { method })
      : t('The poll will scramble answers with {method}, though {other} does better here.', {
          method,
          other: nameOf(best),
        });
  return sentences(
    domain && choice,
    domain
      ? t(
          'With {people} at ε = {epsilon}, the estimated answers are <typical>typically off</typical> by {error}.',
          { people, epsilon, error },
        )
      : t(
          'With {people} at ε = {epsilon}, the share of yes is <typical>typically off</typical> by {error}.',
          { people, epsilon, error },
        ),
    t('The widest interval spans about {points} percentage points.', {
      points: Math.round(100 * result.widest),
    }),
    verdict?.words(),
  );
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
  const keys = [...classKeys(), TRUTH];
  const ceiling = sharedCeiling(answers.map(({ result }) => result));
  return (
    <Figure
      id="rehearsal"
      title={t('A rehearsal, with a made-up class')}
      summary={
        options
          ? chosen && best && summaryOf(chosen, best)
          : t('It waits for the setting that is marked in red.')
      }
      busy={busy}
      height={(width) => HEIGHT + legendHeight(keys, width)}
      action={
        <button type="button" className="quiet" onClick={() => setSeed(seed + 1)}>
          {t('Another class')}
        </button>
      }
      tools={
        !isCoin && (
          <>
            <Select
              label={t('Way to scramble')}
              value={reports}
              options={REPORTS}
              onChange={(value) => useDraft.setState({ reports: value })}
            />
            <Select
              label={t('The made-up answers')}
              value={shape}
              options={SHAPE_NAMES}
              onChange={(value) => useDraft.setState({ shape: value })}
            />
          </>
        )
      }
      table={() => ({
        columns: [t('Kind'), t('Answer', {}, 'noun'), t('True share'), t('Estimate'), ...intervalColumns()],
        rows: answers.flatMap((answer) =>
          barsTable(answer.request.options, answer.result).rows.map((row) => [nameOf(answer), ...row]),
        ),
      })}
    >
      {answers.length > 0 && <LegendStrip items={keys} />}
      {answers.map((answer) => (
        <ClassChart
          key={mechanismOf(answer)}
          poll={answer.request.options}
          bins={answer.result.bins}
          height={HEIGHT / tasks.length}
          title={
            tasks.length > 1
              ? t('{method}: typically off by {error}', { method: nameOf(answer), error: errorOf(answer) })
              : t('Share of the class')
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
