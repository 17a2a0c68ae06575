import { memo, type ReactNode, useContext } from 'react';
import { t } from '../../i18n/translate.ts';
import type { LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { useHeld } from '../../ui/figure/use-held.ts';
import { formatCompact, formatCount } from '../../i18n/format.ts';
import { MayGlide } from '../../ui/figure/motion.ts';
import { coefficientMarks, reachOf } from '../geometry/coefficient-marks.ts';
import type { Frame } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { BARS, CIRCLES, CROSSES, DASHES } from '../geometry/shapes.ts';
import { FittedText } from '../parts/FittedText.tsx';
import { Glide } from '../parts/Glide.tsx';

export interface RowLook {
  colour: string;
  /** Whether to mark each coefficient as it was before clipping or shrinking. */
  showsRaw: boolean;
  /** Whether to give each level's people and its m. */
  showsGroups: boolean;
}

interface CoefficientRowProps extends RowLook {
  frame: Frame;
  top: number;
  height: number;
  row: LevelCoefficients;
}

const GROUP_LINE = 14;
/** The eye cannot follow more bars than this, and moving them would slow every frame. */
const MOST_TO_GLIDE = 32;

/** One level, on a vertical scale of its own. The noise stands in it like water. */
export const CoefficientRow = memo(function CoefficientRow(props: CoefficientRowProps): ReactNode {
  const { frame, height, row, colour, showsRaw, showsGroups } = props;
  const { m, users } = row.level;
  const stages = [row.final, ...(showsRaw ? [row.raw] : []), ...(row.truth ? [row.truth] : [])];
  const reach = useHeld(1.08 * reachOf(row, frame, stages));
  // On a narrow chart the group has a line of its own, if the row can spare one.
  const hasGroupLine = showsGroups && frame.isNarrow && height >= 2.5 * GROUP_LINE;
  const top = round(props.top + 2 + (hasGroupLine ? GROUP_LINE : 0));
  const floor = round(props.top + height - 2);
  const y = (size: number): number => floor - Math.min(1, size / reach) * (floor - top);
  const marks = coefficientMarks(row, frame, y, top);
  const waterline = y(2 * row.sigma);
  const mayGlide = useContext(MayGlide) && marks.lost.length <= 4 * MOST_TO_GLIDE;
  return (
    <MayGlide value={mayGlide}>
      <g>
        <path className="cell" d={BARS(marks.cells)} />
        <Glide
          className="flood"
          shape={BARS}
          to={marks.cells.map((at, i) => (i % 4 === 1 ? waterline : at))}
        />
        <Glide className="lost" shape={BARS} to={marks.lost} />
        <Glide shape={BARS} to={marks.clear} fill={colour} />
        {row.truth && (
          <Glide className={marks.isRoomy ? 'true-mark' : 'true-mark fine'} shape={DASHES} to={marks.truth} />
        )}
        {showsRaw && <Glide className="raw-mark" shape={CIRCLES} to={marks.raw} />}
        {showsRaw && (
          <Glide
            key={String(marks.isRoomy)}
            className="clip-mark"
            shape={marks.isRoomy ? CROSSES : DASHES}
            to={marks.clipped}
          />
        )}
        {hasGroupLine && (
          <FittedText x={frame.right} y={top - 3} textAnchor="end" room={frame.right - frame.left}>
            {t('{count} people, m = {m}', { count: formatCompact(users), m: formatCount(m) })}
          </FittedText>
        )}
        {showsGroups && !frame.isNarrow && (
          <text x={frame.width} y={round(props.top + height / 2)} dy="0.32em" textAnchor="end">
            {`${users ? formatCount(users) : t('nobody')} · ${formatCount(m)}`}
          </text>
        )}
      </g>
    </MayGlide>
  );
});
