import { type ReactNode, useState } from 'react';
import { ReportChart, reportChartHeight, type VectorRow } from '../../../charts/ReportChart.tsx';
import { formatPosition } from '../../../data/units.ts';
import { integers } from '../../../ldp/arrays.ts';
import { cellOf } from '../../../ldp/population.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { encode, privatize } from '../../../ldp/wavelet/randomiser.ts';
import { optionsOf, Segmented } from '../../../ui/choices.tsx';
import { Figure } from '../../../ui/Figure.tsx';
import { formatPercent } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { linearSteps } from '../../../ui/steps.ts';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { StepLayout } from '../StepLayout.tsx';

const DEEPEST = 4;
const VALUES = linearSteps(0, 1, 1 / 80);

interface Game {
  guesses: number;
  hits: number;
  /** The stranger whose value has been shown, and whether the guess was right. */
  revealed?: { round: string; isHit: boolean };
}

export function OnePerson(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const { x, eps, seed, truth: isOwn } = settings;
  const j = Math.min(DEEPEST, Number(settings.J) || 0);
  const level = planLevels({ n: settings.n, epsilon: eps, J: j }).levels[j];
  const { d, m, p } = level;
  const [game, setGame] = useState<Game>({ guesses: 0, hits: 0 });
  const round = [seed, eps, j].join();
  const verdict = game.revealed?.round === round ? game.revealed : undefined;

  const value = isOwn ? x : seededRandom(round, 'stranger')();
  const report = privatize(value, level, eps, seededRandom(round, 'report'));
  const { position, sign } = encode(value, d);
  const isKnown = isOwn || verdict !== undefined;
  const rows: VectorRow[] = [
    {
      title: isOwn ? 'Your true answer: it stays on your device' : 'Their true answer',
      entries: isKnown ? new Int8Array(d).with(position, sign) : undefined,
      colour: 'var(--ink)',
    },
    {
      title: isOwn ? 'Your report: all that is sent' : 'Their report',
      entries: report,
      colour: 'var(--wavelet)',
    },
  ];
  const show = (at: number): string => (crowd ? formatPosition(crowd.axis, at) : '…');
  const guess = (): void => {
    const isHit = cellOf(x, 2 * d) === cellOf(value, 2 * d);
    setGame({ guesses: game.guesses + 1, hits: game.hits + Number(isHit), revealed: { round, isHit } });
  };

  const fate = report[position] === sign ? 'kept' : report[position] === 0 ? 'dropped' : 'flipped';
  const score = `You have ${game.hits} of ${game.guesses} right.`;
  const ownSummary = `At level ${j}, ${show(x)} is in the ${sign > 0 ? 'left' : 'right'} half of cell ${position + 1} of ${d}. This time your sign was ${fate}.`;
  const gameSummary = verdict
    ? `${verdict.isHit ? 'A hit' : 'A miss'}: they earn ${show(value)}, and their device ${fate} their sign. ${score}`
    : `Which half of which cell holds their value? ${game.guesses ? score : ''}`;
  return (
    <StepLayout
      prose={
        <>
          <p>
            Back to privacy. Answering every level would give too much away, so each person gets one level at
            random. Yours is level {j}, with {d} {d > 1 ? 'cells' : 'cell'}. Your answer has a number for each
            cell: +1 if you are in its left half, −1 if in its right, and otherwise 0.
          </p>
          <p>
            Your device keeps your sign only {formatPercent(p)} of the time; otherwise it flips
            {m < d && ' or drops'} it.
            {d > 1 &&
              ` Then it adds random signs in other cells, as decoys, until the report holds ${m} ${m > 1 ? 'signs' : 'sign'}.`}
          </p>
        </>
      }
      task={
        isOwn
          ? 'Pick a value and send it a few times. (A real person sends once: repeats would give the value away.) Then switch to “A stranger” and try to find their value from one report.'
          : `Place your guess and check it. A blind guess hits ${formatPercent(1 / (2 * d))} of the time; the best possible use of the report hits ${formatPercent(p / m)}.`
      }
      controls={
        <>
          <Slider
            label={isOwn ? 'Your value' : 'Your guess'}
            value={x}
            steps={VALUES}
            format={show}
            onChange={(at) => update({ x: at })}
          />
          <Slider label="Level" value={j} steps={integers(0, DEEPEST)} onChange={(J) => update({ J })} />
          <EpsilonSlider {...scope} isBrief />
          {isOwn ? (
            <RedrawButton {...scope} label="Send again" />
          ) : (
            <button type="button" onClick={verdict ? () => update({ seed: seed + 1 }) : guess}>
              {verdict ? 'Next stranger' : 'Check my guess'}
            </button>
          )}
        </>
      }
    >
      <Figure
        id="one-person"
        title="From a value to a report"
        summary={isOwn ? ownSummary : gameSummary}
        busy={!crowd}
        height={reportChartHeight(rows.length)}
        tools={
          <Segmented
            label="Whose report"
            value={isOwn ? 'own' : 'other'}
            options={optionsOf({ own: 'You', other: 'A stranger' })}
            onChange={(who) => update({ truth: who === 'own' })}
          />
        }
        table={() => ({
          columns: ['From', 'To', ...rows.map(({ title }) => title)],
          rows: integers(0, d - 1).map((k) => [
            show(k / d),
            show((k + 1) / d),
            ...rows.map(({ entries }) => entries?.[k] ?? 'hidden'),
          ]),
        })}
        note={<p>The shading shows which half of its cell a sign points to.</p>}
      >
        {crowd && (
          <ReportChart
            axis={crowd.axis}
            d={d}
            rows={rows}
            pins={[
              { x, label: `${isOwn ? 'You' : 'Your guess'}: ${show(x)}` },
              ...(!isOwn && verdict ? [{ x: value, label: `The stranger: ${show(value)}` }] : []),
            ]}
            onPick={(at) => update({ x: Number(at.toFixed(4)) })}
          />
        )}
      </Figure>
    </StepLayout>
  );
}
