import { type ReactNode, useState } from 'react';
import { ReportChart } from '../../../charts/lesson/ReportChart.tsx';
import { formatPosition } from '../../../data/units.ts';
import { integers } from '../../../ldp/arrays.ts';
import { cellOf } from '../../../ldp/population.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { encode, privatize } from '../../../ldp/wavelet/randomiser.ts';
import { Segmented } from '../../../ui/choices.tsx';
import { Figure } from '../../../ui/Figure.tsx';
import { formatPercent } from '../../../i18n/format.ts';
import { usePlayhead } from '../../../ui/motion.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import { Term } from '../../../ui/Term.tsx';
import type { ViewProps } from '../../view-props.ts';
import { type Step, tex } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

const DEEPEST = 4;
const SCRAMBLE_MILLISECONDS = 1200;

interface Game {
  guesses: number;
  hits: number;
  /** The stranger whose value has been shown, and whether the guess was right. */
  revealed?: { round: string; isHit: boolean };
}

function OnePerson(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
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
  const answer = {
    title: isOwn ? 'Your true answer: it stays on your device' : 'Their true answer',
    entries: isKnown ? new Int8Array(d).with(position, sign) : undefined,
  };
  const sent = { title: isOwn ? 'Your report: all that is sent' : 'Their report', entries: report };
  const playhead = usePlayhead(SCRAMBLE_MILLISECONDS, [seed, j, isOwn].join());
  const show = (at: number): string => (recipe ? formatPosition(recipe.axis, at) : '…');
  const guess = (): void => {
    const isHit = cellOf(x, 2 * d) === cellOf(value, 2 * d);
    setGame({ guesses: game.guesses + 1, hits: game.hits + Number(isHit), revealed: { round, isHit } });
  };

  const fate = report[position] === sign ? 'kept' : report[position] === 0 ? 'dropped' : 'flipped';
  const score = `You have ${game.hits} of ${game.guesses} right.`;
  const ownSummary = `At level ${j}, ${show(x)} is in the ${sign > 0 ? 'left' : 'right'} half of cell ${position + 1} of ${d}, and this time your sign was ${fate}.`;
  const gameSummary = verdict
    ? `${verdict.isHit ? 'A hit' : 'A miss'}: they earn ${show(value)}, and their device ${fate} their sign. ${score}`
    : `Which half of which cell holds their value? ${game.guesses ? score : ''}`;
  return (
    <StepLayout
      prose={
        <>
          <p>
            The wavelet method asks each person about one <Term id="level">level</Term> of detail, chosen at
            random. Yours is level {j}, where the range of pay is {d > 1 ? `cut into ${d} cells` : 'one cell'}
            . Your answer has a number for each cell: +1 if you are in its left half, −1 if in its right, and
            otherwise 0.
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
          ? 'Drag yourself along the axis, and send a few times. (A real person sends once: repeats would give the value away.) Then switch to “A stranger” and try to find their value from one report.'
          : `Drag your guess and check it. A blind guess hits ${formatPercent(1 / (2 * d))} of the time; the best possible use of the report hits ${formatPercent(p / m)}.`
      }
      controls={
        <>
          {isOwn ? (
            <RedrawButton {...props} label="Send again" />
          ) : (
            <button type="button" onClick={verdict ? () => update({ seed: seed + 1 }) : guess}>
              {verdict ? 'Next stranger' : 'Check my guess'}
            </button>
          )}
          <Segmented
            label="Whose report"
            value={isOwn ? 'own' : 'other'}
            options={{ own: 'You', other: 'A stranger' }}
            onChange={(who) => update({ truth: who === 'own' })}
          />
          <Slider label="Level" value={j} steps={integers(0, DEEPEST)} onChange={(J) => update({ J })} />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <Figure
        id="one-person"
        title="From a value to a report"
        summary={isOwn ? ownSummary : gameSummary}
        busy={!recipe || playhead < 1}
        height={PICTURE_HEIGHT}
        table={() => ({
          columns: ['From', 'To', ...[answer, sent].map(({ title }) => title)],
          rows: integers(0, d - 1).map((k) => [
            show(k / d),
            show((k + 1) / d),
            ...[answer, sent].map(({ entries }) => entries?.[k] ?? 'hidden'),
          ]),
        })}
        note="The shading shows which half of its cell a sign points to."
      >
        {recipe && (
          <ReportChart
            axis={recipe.axis}
            height={PICTURE_HEIGHT}
            answer={answer}
            report={sent}
            playhead={playhead}
            people={[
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

export default {
  name: 'One person',
  title: 'Follow one person',
  preset: { eps: 2, J: 3, x: 0.275 },
  inExplore: { methods: ['wavelet'], truth: true },
  formula: {
    lines: [tex`p = \frac{m e^{\varepsilon}}{m (e^{\varepsilon} + 1) + 2 (d - m)}`],
    gloss:
      'The chance of keeping your sign, with d cells and m signs in a report. A flip is e to the power ε times less likely.',
  },
  Body: OnePerson,
} satisfies Step;
