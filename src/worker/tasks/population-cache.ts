import { populationOf } from '../../data/people.ts';
import type { PopulationRecipe } from '../../data/recipe.ts';
import type { Population } from '../../ldp/population.ts';
import { keyOf } from '../keys.ts';
import { Recent } from '../recent.ts';

// Enough for every population of the Trade-offs view at once.
const populations = new Recent<Population>(32);

export function cachedPopulation(recipe: PopulationRecipe): Population {
  return populations.get(keyOf(recipe), () => populationOf(recipe));
}
