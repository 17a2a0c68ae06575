import { populationOf } from '../../src/data/people.ts';
import { recipeOfShape } from '../../src/data/recipe.ts';

export const shaped = (shape, n) => populationOf(recipeOfShape(shape, n));
export const smoothPopulation = (n) => shaped({ id: 'beta', alpha: 5, beta: 2 }, n);
export const spikyPopulation = (n) => shaped({ id: 'spiky', rounded: 0.6, multiple: 10 }, n);
