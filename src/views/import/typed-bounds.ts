import type { Axis } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import type { Domain } from '../../ldp/population.ts';
import type { TypedBounds } from '../../state/data/use-import.ts';
import { readBound } from './exact-values.ts';

export interface ReadBounds {
  /** Missing if a field is refused. */
  domain?: Domain;
  problems: TypedBounds;
}

/** Reads the two fields together, so that they can be changed in either order. One that is not typed in is the axis's. */
export function readBounds(typed: TypedBounds, { unit, domain }: Axis): ReadBounds {
  const low = typed.low === undefined ? { value: domain[0] } : readBound(unit, typed.low);
  const high = typed.high === undefined ? { value: domain[1] } : readBound(unit, typed.high);
  if (low.value === undefined || high.value === undefined)
    return { problems: { low: low.problem, high: high.problem } };
  if (low.value < high.value) return { domain: [low.value, high.value], problems: {} };
  const field = typed.high === undefined ? 'low' : 'high';
  return { problems: { [field]: t('The lower bound must be below the upper.') } };
}
