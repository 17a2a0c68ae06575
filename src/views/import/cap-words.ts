import type { CapCost, OutsidePolicy } from '../../data/tail.ts';
import { asLinear, type Axis, formatStatistic } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';

function describeEffect(cost: CapCost, axis: Axis): string {
  const before = formatStatistic(asLinear(axis), cost.before);
  const after = formatStatistic(asLinear(axis), cost.after);
  if (before === after) return t('which leaves the mean at about {before}', { before });
  return cost.after < cost.before
    ? t('which lowers the mean from {before} to {after}', { before, after })
    : t('which raises the mean from {before} to {after}', { before, after });
}

/** Such as “822 values are moved, which lowers the mean from 27.9 to 26.6.” */
export function describeCap(count: number, policy: OutsidePolicy, cost: CapCost, axis: Axis): string {
  const effect = describeEffect(cost, axis);
  return policy === 'clamp'
    ? t('{count, plural, one {# value is} other {# values are}} moved, {effect}.', { count, effect })
    : t('{count, plural, one {# value is} other {# values are}} left out, {effect}.', { count, effect });
}
