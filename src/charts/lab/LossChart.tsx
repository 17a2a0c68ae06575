import type { ReactNode } from 'react';
import { formatFixed, exactly } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { BARS } from '../geometry/shapes.ts';
import { Glide } from '../parts/Glide.tsx';
import { Surface } from '../parts/Surface.tsx';
import { inkOf } from './columns.ts';

export const LOSS_HEIGHT = 60;
const GAP = 8;

/** The ε that was promised, above the least that the audit proves. */
export function LossChart({
  promised,
  lower,
  leaks,
}: {
  promised: number;
  lower: number;
  leaks: boolean;
}): ReactNode {
  const [width, height] = useChartSize(LOSS_HEIGHT);
  // A lower bound is rounded down.
  const decimals = promised < 0.5 || (leaks && lower < promised + 0.01) ? 3 : 2;
  const least = formatFixed(Math.floor(lower * 10 ** decimals) / 10 ** decimals, decimals);
  const rows = [
    { name: t('Promised ε'), loss: promised, text: exactly(promised), ink: 'var(--muted)' },
    { name: t('Measured ε'), loss: lower, text: `≥ ${least}`, ink: inkOf(leaks) },
  ];
  const left = GAP + Math.max(...rows.map(({ name }) => textWidth(name, { isBold: true })));
  const right = width - GAP - Math.max(...rows.map(({ text }) => textWidth(text)));
  const x = (loss: number): number => left + (loss / Math.max(promised, lower)) * (right - left);
  return (
    <Surface height={height} label={rows.map(({ name, text }) => `${name} ${text}`).join(', ')}>
      {rows.map(({ name, loss, text, ink }, row) => (
        <g key={name} transform={`translate(0,${((row + 1) * height) / 2.7})`}>
          <text className="label" y={4} style={{ fill: ink }}>
            {name}
          </text>
          <Glide shape={BARS} to={[left, -6, x(loss) - left, 6]} fill={ink} fillOpacity={0.85} />
          <text x={x(loss) + 6} y={4} style={{ fill: 'var(--ink)' }}>
            {text}
          </text>
        </g>
      ))}
    </Surface>
  );
}
