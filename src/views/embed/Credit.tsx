import type { ReactNode } from 'react';
import { methodSource } from '../../i18n/methods.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { creditedIn, type FigureId, FIGURES } from '../../settings/figures.ts';
import { writeHash } from '../../settings/link.ts';
import { inExplorer, type Settings } from '../../settings/settings.ts';
import { useStore } from '../../state/store.ts';
import { useAsync } from '../../state/tasks/use-async.ts';
import { isBundled } from '../../data/histogram/bundled.ts';
import { useHistogram, useHistogramKey } from '../../state/data/use-histogram.ts';
import { useRecorded } from '../../ui/figure/placement.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { pageAddress } from '../share/address.ts';
import { MADE_UP, type Sources } from './sources.ts';

const MOST_NAMED = 2;

function methodCredit(sources: string[]): string {
  const all = [...new Set(sources)];
  if (all.length > MOST_NAMED) return t('Methods: {first} and others.', { first: all[0] });
  // A refinement names its original already.
  const isRefined = all.includes(methodSource('wavelet-refined'));
  const [first, second] = all.filter((one) => !isRefined || one !== methodSource('wavelet'));
  if (second) return t('Methods: {first}; {second}.', { first, second });
  return first ? t('Method: {source}.', { source: first }) : '';
}

/** Nothing while a bundled set is loading. */
function dataCredit(key: string | undefined, credit?: string, isResampled?: boolean): string | undefined {
  if (!key) return t('Data: made up.');
  if (!isBundled(key))
    return isResampled ? t('Data, resampled: the author’s own.') : t('Data: the author’s own.');
  return (
    credit && (isResampled ? t('Data, resampled: {credit}', { credit }) : t('Data: {credit}', { credit }))
  );
}

const loadSteps = (): Promise<typeof import('../lesson/steps.ts')> => import('../lesson/steps.ts');

/** A lesson's steps are fetched only when one is shown, and the step itself tells if that fails. */
function useSources(settings: Settings, ids: FigureId[]): Sources | undefined {
  const isLesson = ids.includes('lesson');
  const steps = useAsync(isLesson ? loadSteps : undefined);
  if (isLesson) return steps.value?.sourcesOfStep(settings);
  return {
    data: ids.every((id) => FIGURES[id].hasOwnData) ? MADE_UP : settings,
    methods: ids.flatMap((id) => creditedIn(id, settings)).map(methodSource),
  };
}

/** Whose data and whose method an embed shows, and the way to the whole explorer. */
export function Credit({ settings, ids }: { settings: Settings; ids: FigureId[] }): ReactNode {
  const sources = useSources(settings, ids);
  const data = sources?.data ?? MADE_UP;
  const key = useHistogramKey(data);
  const histogram = useHistogram(data);
  const ofData = dataCredit(key, histogram?.credit, sources?.data.resample);
  const credit = sources && ofData && sentences(ofData, methodCredit(sources.methods));
  useRecorded(Boolean(credit), { credit });
  const home = useStore((store) => store.home) ?? pageAddress();
  return (
    <Phrase as="p" className="credit hint">
      {credit && <span>{credit}</span>}{' '}
      {home && (
        <a href={home + writeHash(inExplorer(settings))} target="_blank" rel="noopener">
          {t('Open in the Wavelet LDP Explorer')}
        </a>
      )}
    </Phrase>
  );
}
