import { msg, sentences, t, type Text } from '../../i18n/translate.ts';
import type { Audit } from '../../ldp/audit/verdict.ts';
import { type HONEST_IDS, type LabId, PUZZLE_IDS } from '../../settings/lab-examples.ts';

const FILES = import.meta.glob<string>('./examples/*.js', { query: '?raw', import: 'default', eager: true });

export const codeOf = (id: LabId): string => FILES[`./examples/${id}.js`].trimEnd();

const NAMED: Record<'own' | (typeof HONEST_IDS)[number], { name: Text; about: Text }> = {
  own: {
    name: msg('My code'),
    about: msg('Change these lines, or pick an example above. Then press Run.'),
  },
  coin: {
    name: msg('Coin'),
    about: msg('Each person says whether they are in the upper half, and sometimes lies.'),
  },
  laplace: {
    name: msg('Just add noise'),
    about: msg('Each person adds Laplace noise, just enough to keep the promise.'),
  },
  piecewise: {
    name: msg('Piecewise'),
    about: msg('The report is likelier to fall in a stretch that moves with the value.'),
  },
  'square-wave': {
    name: msg('Square Wave'),
    about: msg('The report is likelier to fall near the value than anywhere else.'),
  },
  wavelet: {
    name: msg('Wavelet'),
    about: msg('Each person reports, with noise, which half of which cell holds their value.'),
  },
};

export const puzzleNumber = (id: LabId): number => (PUZZLE_IDS as readonly LabId[]).indexOf(id) + 1;
const isNamed = (id: LabId): id is keyof typeof NAMED => id in NAMED;

export const nameOf = (id: LabId): string =>
  isNamed(id) ? NAMED[id].name() : t('Puzzle {number}', { number: puzzleNumber(id) });

/** What each is meant to do, and nothing of where it fails. */
const PUZZLES: Record<(typeof PUZZLE_IDS)[number], Text> = {
  'puzzle-1': msg('Each person names one of 16 bins, and sometimes lies.'),
  'puzzle-2': msg('Each person sends their value with noise.'),
  'puzzle-3': msg('Each person sends the bin of their value, or of a random one.'),
  'puzzle-4': msg(
    'Each person hides their own cell’s sign among decoys, just as a published algorithm says.',
  ),
  'puzzle-5': msg('Each person sends their value with noise.'),
  'puzzle-6': msg('Each person sends a noisy bit for each of 8 bins.'),
};

/** Code that sends nothing useful has no leak either, so a mend must still use this share of its ε. */
const USEFUL = 0.5;

function progressOn(audit: Audit<unknown> | undefined, epsilon: number): string {
  if (!audit || audit.leaks) return t('Find the one bug.');
  return audit.lower >= USEFUL * epsilon
    ? t('<b>Solved:</b> no leak is found, and the reports are still useful.')
    : t('No leak is found now, but the reports tell much less than ε allows. Look for a smaller change.');
}

/** `audit` is that of the reader's own changes. */
export const aboutOf = (id: LabId, audit: Audit<unknown> | undefined, epsilon: number): string =>
  isNamed(id) ? NAMED[id].about() : sentences(PUZZLES[id](), progressOn(audit, epsilon));
