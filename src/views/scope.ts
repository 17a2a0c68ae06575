import type { Crowd } from '../data/crowd.ts';
import type { Settings, Update } from '../state/settings.ts';

/** What a figure or a control works on. */
export interface Scope {
  settings: Settings;
  update: Update;
  /** Missing while the data loads, and then nothing is computed. */
  crowd?: Crowd;
}
