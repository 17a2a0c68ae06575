import { crowdOfShape, populationOf } from '../../src/data/crowd.ts';

export const shaped = (shape, n) => populationOf(crowdOfShape(shape, n));
export const smoothPeople = (n) => shaped({ id: 'beta', alpha: 5, beta: 2 }, n);
export const spikyPeople = (n) => shaped({ id: 'spiky', rounded: 0.6, multiple: 10 }, n);
