import { penOf } from '../../charts/pens.ts';
import type { Standing } from '../../charts/RankingChart.tsx';
import type { Metric } from '../../ldp/errors.ts';
import type { MethodId } from '../../ldp/methods.ts';
import type { Point } from '../../worker/sweeper.ts';
import { leaders } from './series.ts';

/** Those that tie with the best of the rest share its place. */
export function standingsOf(
  points: Point[],
  metric: Metric,
  bits: Partial<Record<MethodId, number>>,
  firstPlace = 1,
): Standing[] {
  if (points.length === 0) return [];
  const group = leaders(points, metric);
  const rest = points.filter((point) => !group.includes(point));
  return [
    ...group.map(({ experiment: { method }, summary }) => ({
      pen: penOf(method),
      place: `${group.length > 1 ? '=' : ''}${firstPlace}`,
      summary: summary[metric],
      bits: bits[method] ?? 0,
    })),
    ...standingsOf(rest, metric, bits, firstPlace + group.length),
  ];
}
