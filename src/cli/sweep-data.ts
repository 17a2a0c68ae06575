import { basename } from 'node:path';
import { readColumnAndBounds } from '../data/read/read-column.ts';
import { type PopulationRecipe, recipeOfHistogram } from '../data/recipe.ts';
import { population } from '../ldp/population.ts';
import { builtInRecipe, isBuiltIn } from '../library/built-in.ts';
import { BUILT_IN_IDS, DEFAULTS } from '../settings/settings.ts';
import { openFile } from './open-file.ts';
import type { SweepFlags } from './sweep-flags.ts';
import { tell } from './tell.ts';

/** The people for each n of a sweep, as the page would choose them. */
export async function recipesOf(flags: SweepFlags): Promise<PopulationRecipe[]> {
  const { data, column, missing } = flags;
  if (isBuiltIn(data)) {
    const recipes = await Promise.all(flags.n.map((n) => builtInRecipe(data, { ...DEFAULTS, n })));
    return recipes.map((recipe) => ({ ...recipe, name: data }));
  }
  const file = await openFile(data, '--data', `a file or one of ${BUILT_IN_IDS.join(', ')}`);
  const reading = await readColumnAndBounds(file, { column, missing });
  const { values, warnings, bounds, name, suspectedCodes } = reading;
  const { domain, counts, outside } = population(values, flags.domain ?? bounds.all, {
    outside: flags.outside,
  });
  tell(`Read ${values.length} values from the column “${name}”. The domain is ${domain.join(' to ')}.`);
  warnings.forEach(tell);
  const fate = flags.outside === 'drop' ? 'left out' : 'moved to its nearest end';
  if (outside > 0) tell(`Values outside the domain were ${fate}: ${outside} of ${values.length}.`);
  const codes = suspectedCodes.map(({ code }) => code);
  const isCounted = (code: number): boolean =>
    flags.outside === 'clamp' || (code >= domain[0] && code <= domain[1]);
  if (codes.some(isCounted)) tell(`To leave such codes out, use --missing ${[...missing, ...codes].join()}.`);
  else if (!flags.domain && bounds.better)
    tell(`A few far values stretch the domain. Consider --domain ${bounds.better.join()}.`);
  const axis = { label: name, domain, unit: { kind: 'number' } } as const;
  return flags.n.map((some) => recipeOfHistogram({ name: basename(data), axis, counts, credit: '' }, some));
}
