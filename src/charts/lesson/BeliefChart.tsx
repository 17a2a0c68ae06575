import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { aboutPercent, formatCount } from '../../i18n/format.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { frameOf } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { BARS } from '../geometry/shapes.ts';
import { FittedText } from '../parts/FittedText.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Surface } from '../parts/Surface.tsx';
import { useItemProbe } from '../parts/use-item-probe.ts';

interface BeliefChartProps {
  height: number;
  /** The possible answers, each with the observer's belief in it and the reports that named it. */
  answers: { name: string; shortName: string; belief: number; count: number }[];
  own: number;
  onPick: (answer: number) => void;
}

const TITLE = 36;
const FOOT = 38;

/** An observer's belief in each answer, over the reports that it comes from. */
export function BeliefChart({ answers, own, onPick, ...props }: BeliefChartProps): ReactNode {
  const [width, height] = useChartSize(props.height);
  const { left, right, isNarrow } = frameOf(width, { hasEndLabels: false });
  const column = (right - left) / answers.length;
  const base = height - FOOT;
  const middleOf = (answer: number): number => round(left + (answer + 0.5) * column);
  const topOf = (belief: number): number => round(base - belief * (base - TITLE));
  const answerAt = (x: number): number => clamp(Math.floor((x - left) / column), 0, answers.length - 1);
  const [pointed, probe] = useItemProbe(answers.length, ([x]) => answerAt(x));
  return (
    <Surface
      height={height}
      label={t('The observer’s belief in each answer. Press Enter to make an answer your own.')}
      probe={{ ...probe, onActivate: (at) => onPick(at ? answerAt(at[0]) : (pointed ?? own)) }}
      tooltip={
        pointed !== undefined && {
          at: [middleOf(pointed), (base + TITLE) / 2],
          title: answers[pointed].name,
          rows: [
            { label: t('Belief'), value: aboutPercent(answers[pointed].belief) },
            { label: t('Reports'), value: formatCount(answers[pointed].count) },
          ],
        }
      }
    >
      <FittedText className="axis-title" y={12} room={width} isBold>
        {t('The observer’s belief about your hourly pay')}
      </FittedText>
      <FittedText y={base + 31} room={left + 0.2 * column}>
        {isNarrow ? t('Sent', {}, 'counts of reports') : t('Reports')}
      </FittedText>
      {answers.map(({ name, shortName, belief, count }, answer) => (
        <g key={name} textAnchor="middle" className={answer === own ? 'label ink' : undefined}>
          <Glide
            shape={BARS}
            to={[middleOf(answer) - 0.4 * column, topOf(belief), 0.8 * column, base]}
            fill={answer === own ? 'var(--accent)' : 'var(--crowd)'}
          />
          {(answer === own || belief >= 0.05) && (
            <text x={middleOf(answer)} y={topOf(belief) - 4}>
              {answer === own && !isNarrow
                ? t('True: {belief}', { belief: aboutPercent(belief) })
                : aboutPercent(belief)}
            </text>
          )}
          <text x={middleOf(answer)} y={base + 15}>
            {isNarrow ? shortName : name}
          </text>
          <text x={middleOf(answer)} y={base + 31}>
            {formatCount(count)}
          </text>
        </g>
      ))}
      <path className="axis" d={`M${left},${base}H${right}`} />
    </Surface>
  );
}
