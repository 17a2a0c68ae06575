import type { PopulationRecipe } from '../../../data/recipe.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { integers } from '../../../ldp/numeric/arrays.ts';
import { FIGURES } from '../../../settings/figures.ts';
import type { Settings } from '../../../settings/settings.ts';
import { formatPeople } from '../../../i18n/format.ts';
import { logSteps } from '../../../ui/controls/slider-stops.ts';
import { mostPeople } from '../../controls/sliders.tsx';
import { PLAY_MILLISECONDS } from '../../explore/figures/collection.tsx';

export const MOTION_NAMES = {
  play: msg('Reports'),
  eps: 'ε',
  J: 'J',
  n: msg('People'),
  still: msg('Nothing', 'moves'),
};
export type Motion = keyof typeof MOTION_NAMES;

export const motionsOf = (settings: Settings): Motion[] => [
  ...(FIGURES[settings.embed[0]].motions?.(settings) ?? []),
  'still',
];

/** One frame to draw. */
export interface Shot {
  patch?: Partial<Settings>;
  playhead?: number;
  /** The value that it shows, and how far along it is. */
  badge?: { text: string; share: number };
  milliseconds: number;
}

export interface Script {
  shots: Shot[];
  /** A sentence that tells what moves. */
  story: string;
}

const PLAY_FRAME_MILLISECONDS = 100;
const SWEEP_MILLISECONDS = 6000;
const REST_MILLISECONDS = 2000;
const DEEPEST_J = 10;
const MOST_PEOPLE = 1e7;

function sweep(key: 'eps' | 'J' | 'n', values: number[], labelOf: (value: number) => string): Script {
  const last = values.length - 1;
  const shots = values.map((value, i) => ({
    patch: { [key]: value },
    badge: { text: labelOf(value), share: i / Math.max(1, last) },
    milliseconds: i < last ? Math.min(600, SWEEP_MILLISECONDS / values.length) : REST_MILLISECONDS,
  }));
  return {
    shots,
    story: t('An animation from {first} to {last}.', {
      first: labelOf(values[0]),
      last: labelOf(values[last]),
    }),
  };
}

const SWEPT = { frames: 8, runs: 20 };

/** Fewer frames, each from fewer runs, so that it takes seconds and not minutes. */
function lightened({ shots, story }: Script, trials: number): Script {
  const count = Math.min(SWEPT.frames, shots.length);
  const runs = Math.min(SWEPT.runs, trials);
  return {
    story,
    shots: integers(0, count - 1).map((i) => {
      const shot = shots[Math.round((i * (shots.length - 1)) / Math.max(1, count - 1))];
      const milliseconds = i < count - 1 ? SWEEP_MILLISECONDS / SWEPT.frames : REST_MILLISECONDS;
      return { ...shot, patch: { ...shot.patch, trials: runs }, milliseconds };
    }),
  };
}

export function scriptOf(motion: Motion, settings: Settings, recipe?: PopulationRecipe): Script {
  const script = fullScriptOf(motion, settings, recipe);
  return motion !== 'still' && FIGURES[settings.embed[0]].isSweep
    ? lightened(script, settings.trials)
    : script;
}

function fullScriptOf(motion: Motion, { eps }: Settings, recipe?: PopulationRecipe): Script {
  switch (motion) {
    case 'eps':
      return sweep(
        'eps',
        logSteps(0.1, 8, [1, 1.25, 1.6, 2, 2.5, 3, 4, 5, 6, 8]),
        (value) => `ε = ${exactly(value)}`,
      );
    case 'J':
      return sweep('J', integers(0, DEEPEST_J), (value) => `J = ${value}`);
    case 'n': {
      const most = Math.min(MOST_PEOPLE, mostPeople(recipe));
      const sizes = logSteps(most > 1000 ? 100 : 1, most, most > 1e5 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7]);
      // Below ten, a round number need not be a whole one.
      return sweep('n', sizes.filter(Number.isInteger), formatPeople);
    }
    case 'play': {
      const last = PLAY_MILLISECONDS / PLAY_FRAME_MILLISECONDS;
      return {
        // The finished picture comes first, since some programs show only the first frame.
        shots: [last, ...integers(0, last - 1)].map((frame) => ({
          playhead: frame / last,
          badge: { text: `ε = ${exactly(eps)}`, share: frame / last },
          milliseconds: frame < last ? PLAY_FRAME_MILLISECONDS : REST_MILLISECONDS,
        })),
        story: t('An animation as people send noisy reports and the collector’s histogram takes shape.'),
      };
    }
    case 'still':
      return { shots: [{ milliseconds: 0 }], story: '' };
  }
}
