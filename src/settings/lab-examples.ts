// Each has its code in `src/views/lab/examples/<id>.js`. Links use these ids, so a released one keeps its meaning.
export const HONEST_IDS = ['coin', 'laplace', 'piecewise', 'square-wave', 'wavelet'] as const;
export const PUZZLE_IDS = ['puzzle-1', 'puzzle-2', 'puzzle-3', 'puzzle-4', 'puzzle-5', 'puzzle-6'] as const;

/** `own` is the three lines that a reader starts from. */
export const LAB_IDS = ['own', ...HONEST_IDS, ...PUZZLE_IDS] as const;
export type LabId = (typeof LAB_IDS)[number];
