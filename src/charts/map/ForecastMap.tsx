import { scaleLinear, scaleLog } from 'd3-scale';
import { type ReactNode, useState } from 'react';
import { exactly } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import { clamp, indexOfMinimum, integers } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { useDragged } from '../../drag/use-dragged.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { nearestStep } from '../../ui/controls/slider-stops.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { Column } from '../../worker/tasks/forecast.ts';
import type { ErrorScale } from '../geometry/error-series.ts';
import type { Frame } from '../geometry/frame.ts';
import { round, type XY } from '../geometry/paths.ts';
import { SHADES } from '../geometry/terrain.ts';
import { AXIS_HEIGHT } from '../parts/axes.tsx';
import { Legend, legendBeside, type LegendItem } from '../parts/labels.tsx';
import { type Probe, Surface } from '../parts/Surface.tsx';
import { EpsilonAxis } from './EpsilonAxis.tsx';
import { BEST, BY_BOUND, Landscape, SHADE_OPACITY } from './Landscape.tsx';

export interface MapPlace {
  epsilon: number;
  J: number;
}

interface ForecastMapProps {
  height: number;
  /** From the least ε to the greatest, evenly on a log scale. */
  columns: Column[];
  scale: ErrorScale;
  /** The values of ε that the point stops at. */
  stops: number[];
  chosen: MapPlace;
  /** The forecast at the chosen point, for the keyboard's reading. */
  reading?: string;
  onChoose: (place: MapPlace) => void;
}

const TICKS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
const KEY: LegendItem[] = [
  BEST,
  BY_BOUND,
  {
    get label() {
      return t('Up to {times}× worse', { times: Math.max(...SHADES) });
    },
    colour: 'var(--muted)',
    glyph: integers(0, 2).map((i) => (
      <rect
        key={i}
        x={6 * i}
        y={-5}
        width={6}
        height={10}
        fill="var(--heat)"
        fillOpacity={1 - (1 - SHADE_OPACITY) ** ((SHADES.length * (i + 1)) / 3)}
      />
    )),
  },
];

/** The forecast error over ε × J, with a point to drag. The shade compares each J with the best at the same ε. */
export function ForecastMap({
  columns,
  scale,
  stops,
  reading,
  onChoose,
  ...props
}: ForecastMapProps): ReactNode {
  const { shown: chosen, put } = useDragged(props.chosen);
  const [width, height] = useChartSize(props.height);
  const [isReading, setIsReading] = useState(false);
  const frame: Frame = { width, isNarrow: false, left: 28, right: width - 10 };
  const legend = legendBeside(KEY, width, textWidth(t('Detail J')) + 6);
  const top = legend.height + 24;
  const bottom = height - AXIS_HEIGHT - 4;
  const x = scaleLog([LIMITS.epsilon.min, LIMITS.epsilon.max], [frame.left, frame.right]);
  const y = scaleLinear([0, LIMITS.J.max], [bottom, top]);
  const at: XY = [round(x(chosen.epsilon)), round(y(chosen.J))];

  const choose = (epsilon: number, depth: number): void => {
    const J = clamp(Math.round(depth), 0, LIMITS.J.max);
    if (epsilon === chosen.epsilon && J === chosen.J) return;
    put({ epsilon, J });
    onChoose({ epsilon, J });
  };
  const moveTo = ([px, py]: XY): void => {
    setIsReading(false);
    choose(stops[indexOfMinimum(stops.map((stop) => Math.abs(x(stop) - px)))], y.invert(py));
  };
  const probe: Probe = {
    grip: at,
    onPoint: () => {},
    onLeave: () => setIsReading(false),
    onActivate: (place) => place && moveTo(place),
    onDrag: (_, to) => moveTo(to),
    onStep(dx, dy) {
      const stop = clamp(nearestStep(stops, chosen.epsilon) + dx, 0, stops.length - 1);
      setIsReading(true);
      choose(dx === 0 ? chosen.epsilon : stops[stop], chosen.J + dy);
    },
  };
  return (
    <Surface
      height={height}
      label={t('Forecast {error} over ε and J. Left and right change ε; up and down change J.', {
        error: scale.name,
      })}
      probe={probe}
      tooltip={
        isReading && {
          at,
          title: `ε = ${exactly(chosen.epsilon)}, J = ${chosen.J}`,
          rows: [{ label: t('Forecast'), value: reading ?? '…' }],
        }
      }
    >
      <Legend layout={legend} />
      <text className="axis-title" y={top - 11}>
        {t('Detail J')}
      </text>
      {integers(0, LIMITS.J.max).map(
        (J) =>
          (J % 2 === 0 || bottom - top > 190) && (
            <text
              key={J}
              className={J === chosen.J ? 'label ink' : undefined}
              x={frame.left - 10}
              y={round(y(J))}
              dy="0.32em"
              textAnchor="end"
            >
              {J}
            </text>
          ),
      )}
      <Landscape {...{ columns, scale, top, bottom }} left={frame.left} right={frame.right} />
      <EpsilonAxis frame={frame} y={bottom} epsilons={TICKS} x={x} />
      <g transform={`translate(${at.join()})`}>
        <circle r={16} fill="var(--wavelet)" fillOpacity={0.22} />
        <circle className="knob" r={9} />
      </g>
    </Surface>
  );
}
