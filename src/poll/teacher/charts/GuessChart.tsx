import type { ReactNode } from 'react';
import { sentences, t } from '../../../i18n/translate.ts';
import { useChartSize } from '../../../ui/figure/Measured.tsx';
import { frameOf } from '../../../charts/geometry/frame.ts';
import { BARS } from '../../../charts/geometry/shapes.ts';
import { AXIS_HEIGHT } from '../../../charts/parts/axes.tsx';
import { Surface } from '../../../charts/parts/Surface.tsx';
import { type Sketch, SKETCH_KEYS, useSketch } from '../../../charts/parts/use-sketch.ts';
import type { Pen } from '../../../charts/pens.ts';
import { AnswerAxis, nameBin, type PollChartProps } from './answer-axis.tsx';
import { barsAcross, BarShares, middleOfBar, wholePercent } from './bars.tsx';

export const GUESS: Pen = {
  get label() {
    return t('Our guess');
  },
  colour: 'var(--wavelet-refined)',
  dash: '6 3',
};
const TOP = 20;

/** Bars that the class draws over the poll's answers. Only their proportions count. */
export function GuessChart(props: PollChartProps & Sketch): ReactNode {
  const { bins, heights, tallest } = props;
  const [width, height] = useChartSize(props.height);
  const frame = { ...frameOf(width, { hasEndLabels: false }), left: 12 };
  const bottom = height - AXIS_HEIGHT;
  const [chosen, probe] = useSketch(props, { ...frame, top: TOP, bottom });
  const y = (level: number): number => bottom - (level / tallest) * (bottom - TOP);
  return (
    <Surface
      height={height}
      label={sentences(t('The class’s guess.'), SKETCH_KEYS())}
      probe={probe}
      tooltip={
        chosen !== undefined && {
          at: [middleOfBar(frame, chosen, bins.count), TOP],
          title: t('{answer}: {share}', {
            answer: nameBin(props, chosen),
            share: wholePercent(heights, chosen),
          }),
          rows: [],
        }
      }
    >
      <path
        className="noise"
        d={BARS(
          barsAcross(
            frame,
            heights.map(() => [bottom, TOP]),
          ),
        )}
      />
      <path
        fill={GUESS.colour}
        fillOpacity={0.75}
        d={BARS(
          barsAcross(
            frame,
            heights.map((level) => [bottom, y(level)]),
          ),
        )}
      />
      <BarShares frame={frame} sizes={heights} y={y} />
      <AnswerAxis {...props} frame={frame} y={bottom} />
    </Surface>
  );
}
