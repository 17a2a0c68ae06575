import { createContext } from 'react';

/** While true, figures keep what they have and compute nothing. */
export const Paused = createContext(false);
