import { format } from 'd3-format';
import { type ReactNode, useState } from 'react';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { nameBin, POLL_COLOUR } from '../../charts/poll/answer-axis.tsx';
import { ClassChart } from '../../charts/poll/ClassChart.tsx';
import { GUESS } from '../../charts/poll/GuessChart.tsx';
import { type Bins, binsOf } from '../../data/poll/bins.ts';
import { sum } from '../../ldp/arrays.ts';
import type { Cdf } from '../../ldp/cdf.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { domainOf, type Poll } from '../../ldp/poll/poll.ts';
import { between, placesBelow, type Uncertain } from '../../ldp/poll/summary.ts';
import type { Answer, TaskState } from '../../state/use-task.ts';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { inUnit, roughly } from '../../ui/poll/words.ts';
import type { TableData } from '../../ui/Table.tsx';
import { guessedShares, STAGE_HEIGHT } from './GuessFigure.tsx';

type Result = Answer<'pollResult'>;

const FEW_CODES = 10;

function summaryOf({ request: { poll, codes }, result: { mean, median } }: Result): string {
  if (codes.length === 0) return 'Nothing yet: no code has come in.';
  const caveat = codes.length < FEW_CODES ? ' With so few codes, this is mostly guesswork.' : '';
  if (!poll.domain) {
    const [share, lower, upper] = [mean.estimate, mean.lower, mean.upper].map(format('.0%'));
    return `About ${share} of us would truly say yes (90% interval: ${lower} to ${upper}).${caveat}`;
  }
  const intervalOf = ({ lower, upper }: Uncertain): string =>
    [...new Set([roughly(poll, lower), roughly(poll, upper)])].join(' to ');
  const valueOf = ({ estimate }: Uncertain): string => inUnit(poll, roughly(poll, estimate));
  return `Our mean is about ${valueOf(mean)} (90% interval: ${intervalOf(mean)}), and our median ${valueOf(median)} (${intervalOf(median)}).${caveat}`;
}

function tableOf({ request: { poll }, result }: Result, isCumulative: boolean): TableData {
  const { x, cdf, lower, upper, bars } = result;
  const bins = binsOf(poll);
  return {
    columns: [isCumulative ? 'Below' : 'Answer', 'Share of the class', 'Lower', 'Upper'],
    rows: isCumulative
      ? Array.from(x, (value, i) => [value, cdf[i], lower[i], upper[i]])
      : bars.map((bar, bin) => [nameBin({ poll, bins }, bin), bar.estimate, bar.lower, bar.upper]),
  };
}

function cdfOfGuess({ count, isSingle, edges }: Bins, shares: number[]): Cdf {
  const places = shares.map((_, bin): [number, number] =>
    isSingle ? [bin / (count - 1), bin / (count - 1)] : [edges[bin], edges[bin + 1]],
  );
  const before = edges.map((_, edge) => sum(shares.slice(0, edge)));
  return new Float64Array(PAPER_GRID + 1).map((_, i) => between(before, placesBelow(places, i / PAPER_GRID)));
}

function Cumulative({
  poll,
  result,
  shares,
}: {
  poll: Poll;
  result: Result['result'];
  shares?: number[];
}): ReactNode {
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
        { pen: { label: 'Estimate', colour: POLL_COLOUR }, cdf },
        ...(shares ? [{ pen: GUESS, cdf: cdfOfGuess(binsOf(poll), shares) }] : []),
      ]}
      band={{ lower, upper }}
      bandLabel="90% band"
    />
  );
}

export function EstimateFigure({
  answer,
  busy,
  guess,
}: TaskState<'pollResult'> & { guess: number[] }): ReactNode {
  const [curve, setCurve] = useState<'bars' | 'cdf'>('bars');
  const shares = guessedShares(guess);
  const chartOf = ({ request: { poll, codes }, result }: Result): ReactNode => {
    if (curve === 'cdf' && codes.length > 0)
      return <Cumulative poll={poll} result={result} shares={shares} />;
    const centres = [
      { label: `Mean ${roughly(poll, result.mean.estimate)}`, value: result.mean },
      { label: `Median ${roughly(poll, result.median.estimate)}`, value: result.median },
    ];
    return (
      <ClassChart
        poll={poll}
        bins={binsOf(poll)}
        height={STAGE_HEIGHT}
        title="Share of the class"
        bars={codes.length > 0 ? result.bars : result.bars.map(() => ({ estimate: 0, lower: 0, upper: 1 }))}
        outline={shares && { pen: GUESS, shares }}
        centres={poll.domain && codes.length > 0 ? centres : []}
      />
    );
  };
  return (
    <Figure
      id="poll-estimate"
      title="What we learn"
      summary={answer && summaryOf(answer)}
      note={
        answer?.request.poll.domain &&
        'Where the hints say little, the estimate falls back on a smooth spread: it blurs spikes, and leans to the middle.'
      }
      busy={busy}
      height={STAGE_HEIGHT}
      table={answer && (() => tableOf(answer, curve === 'cdf'))}
      tools={
        answer?.request.poll.domain && (
          <Segmented
            label="Curve"
            value={curve}
            options={optionsOf({ bars: 'Bars', cdf: 'Cumulative' })}
            onChange={setCurve}
          />
        )
      }
    >
      {answer && chartOf(answer)}
    </Figure>
  );
}
