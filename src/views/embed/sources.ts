import type { DataChoice, Settings } from '../../settings/settings.ts';

/** What a figure shows that others should be credited for. */
export interface Sources {
  data: DataChoice & Partial<Pick<Settings, 'resample'>>;
  /** Who each method is from, in the page's language. */
  methods: string[];
}

export const MADE_UP: DataChoice = { data: 'comb', hist: '' };
