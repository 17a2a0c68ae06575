import { basename } from 'node:path';
import { readColumnAndBounds } from '../data/read/read-column.ts';
import { type PopulationRecipe, recipeOfHistogram } from '../data/recipe.ts';
import { capCost, wantsLogScale } from '../data/tail.ts';
import { population } from '../ldp/population.ts';
import { scalingOf } from '../ldp/scaling.ts';
import { builtInRecipe, isBuiltIn } from '../library/built-in.ts';
import { BUILT_IN_IDS, DEFAULTS } from '../settings/settings.ts';
import { openFile } from './open-file.ts';
import type { SweepFlags } from './sweep-flags.ts';
import { tell } from './tell.ts';

/** The people for each n of a sweep, as the page would choose them. */
export async function recipesOf(flags: SweepFlags): Promise<PopulationRecipe[]> {
  const { data, column, missing, scale, knee } = flags;
  if (isBuiltIn(data)) {
    const recipes = await Promise.all(flags.n.map((n) => builtInRecipe(data, { ...DEFAULTS, n, scale })));
    return recipes.map((recipe) => ({ ...recipe, name: data }));
  }
  const file = await openFile(data, '--data', `a file or one of ${BUILT_IN_IDS.join(', ')}`);
  const reading = await readColumnAndBounds(file, { column, missing });
  const { values, warnings, bounds, name, suspectedCodes } = reading;
  const counted = population(values, flags.domain ?? bounds.all, { outside: flags.outside, scale, knee });
  const { domain, counts, outside } = counted;
  tell(`Read ${values.length} values from the column “${name}”. The domain is ${domain.join(' to ')}.`);
  warnings.forEach(tell);
  const fate = flags.outside === 'drop' ? 'left out' : 'moved to its nearest end';
  if (outside > 0) {
    const { before, after } = capCost(reading, domain, flags.outside);
    tell(`Values outside the domain were ${fate}: ${outside} of ${values.length}.`);
    tell(`That takes the mean from ${Number(before.toPrecision(6))} to ${Number(after.toPrecision(6))}.`);
  }
  const codes = suspectedCodes.map(({ code }) => code);
  const isCounted = (code: number): boolean =>
    flags.outside === 'clamp' || (code >= domain[0] && code <= domain[1]);
  if (codes.some(isCounted)) tell(`To leave such codes out, use --missing ${[...missing, ...codes].join()}.`);
  else if (!flags.domain && bounds.better && scale === 'linear')
    tell(`A few far values stretch the domain. Consider --domain ${bounds.better.join()}.`);
  if (wantsLogScale(counted)) tell('Most values are squeezed against the low bound. Consider --scale log.');
  const axis = { label: name, ...scalingOf(counted), unit: { kind: 'number' } } as const;
  return flags.n.map((some) => recipeOfHistogram({ name: basename(data), axis, counts, credit: '' }, some));
}
