import { type ReactNode, useState } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import { POLL_COLOUR } from '../charts/answer-axis.tsx';
import { ClassChart } from '../charts/ClassChart.tsx';
import { GUESS } from '../charts/GuessChart.tsx';
import { type Guess, guessOf } from './guess.ts';
import { t } from '../../../i18n/translate.ts';
import { PAPER_GRID } from '../../../ldp/errors.ts';
import { domainOf, type Poll } from '../../../ldp/poll/poll.ts';
import type { Answer, TaskState } from '../../../state/tasks/use-task.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { roughly } from '../../shared/words.ts';
import type { TableData } from '../../../ui/figure/Table.tsx';
import { findingsOf, guessedBars, supportedMedian } from './findings.ts';
import { STAGE_HEIGHT } from './GuessFigure.tsx';
import { barsTable, intervalColumns } from './shown-bars.ts';

type Result = Answer<'pollResult'>;

function tableOf({ request: { poll }, result }: Result, isCumulative: boolean): TableData {
  if (!isCumulative) return barsTable(poll, result);
  const { x, cdf, lower, upper } = result;
  return {
    columns: [t('Below', {}, 'a value'), t('Share of the class'), ...intervalColumns()],
    rows: Array.from(x, (value, i) => [value, cdf[i], lower[i], upper[i]]),
  };
}

function Cumulative(props: { poll: Poll; result: Result['result']; guess?: Guess }): ReactNode {
  const { poll, result, guess } = props;
  const [cdf, lower, upper] = [result.cdf, result.lower, result.upper].map((series) =>
    Float64Array.of(0, ...series),
  );
  return (
    <DistributionChart
      axis={{ label: poll.unit ?? '', domain: domainOf(poll), unit: { kind: 'number' } }}
      height={STAGE_HEIGHT}
      kind="cdf"
      plain
      curves={[
        { pen: { label: t('Estimate'), colour: POLL_COLOUR }, cdf },
        ...(guess ? [{ pen: GUESS, cdf: cdf.map((_, i) => guess.shareBelow(i / PAPER_GRID)) }] : []),
      ]}
      band={{ lower, upper }}
      bandLabel={t('90% band')}
    />
  );
}

export function EstimateFigure({
  answer,
  busy,
  guess: heights,
}: TaskState<'pollResult'> & { guess: number[] }): ReactNode {
  const [curve, setCurve] = useState<'bars' | 'cdf'>('bars');
  const guess = answer && guessOf(answer.request.poll, heights);
  const chartOf = ({ request: { poll, codes }, result }: Result): ReactNode => {
    if (curve === 'cdf' && codes.length > 0) return <Cumulative poll={poll} result={result} guess={guess} />;
    const median = supportedMedian(poll, result);
    const centres = [
      { label: t('Mean {value}', { value: roughly(poll, result.mean.estimate) }), value: result.mean },
      ...(median
        ? [{ label: t('Median {value}', { value: roughly(poll, median.estimate) }), value: median }]
        : []),
    ];
    return (
      <ClassChart
        poll={poll}
        bins={result.bins}
        height={STAGE_HEIGHT}
        title={t('Share of the class')}
        bars={codes.length > 0 ? result.bars : result.bars.map(() => ({ estimate: 0, lower: 0, upper: 1 }))}
        outline={guess && { pen: GUESS, shares: guessedBars(result, guess) }}
        centres={poll.domain && codes.length > 0 ? centres : []}
      />
    );
  };
  return (
    <Figure
      id="poll-estimate"
      title={t('What we learn')}
      summary={answer && findingsOf(answer.request.poll, answer.request.codes.length, answer.result, guess)}
      // Not a note, which a slide would leave out.
      extra={
        answer?.request.poll.domain && (
          <p className="note">
            {t('Where the hints say little, the estimate blurs spikes and leans to the middle.')}
          </p>
        )
      }
      busy={busy}
      height={STAGE_HEIGHT}
      table={answer && (() => tableOf(answer, curve === 'cdf'))}
      tools={
        answer?.request.poll.domain && (
          <Segmented
            label={t('Curve')}
            value={curve}
            options={{ bars: t('Bars'), cdf: t('Cumulative') }}
            onChange={setCurve}
          />
        )
      }
    >
      {answer && chartOf(answer)}
    </Figure>
  );
}
