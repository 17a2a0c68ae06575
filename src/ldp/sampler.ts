export const SAMPLERS = ['counts', 'users'] as const;
/** `users` runs the protocol person by person; `counts` draws the same tallies without visiting anyone. */
export type Sampler = (typeof SAMPLERS)[number];
