import { type ReactNode, useMemo } from 'react';
import { writeHash } from '../../state/link.ts';
import { type FigureId, inExplorer, type Settings } from '../../state/settings.ts';
import { useStore } from '../../state/store.ts';
import { useAsync } from '../../state/use-async.ts';
import { isBundled, useHistogram, useHistogramKey } from '../../state/use-histogram.ts';
import { pageAddress } from '../share/address.ts';
import { MADE_UP, type Sources, sourcesOf } from './sources.ts';

const MOST_NAMED = 2;

function methodCredit(sources: string[]): string {
  const all = [...new Set(sources)];
  if (all.length > MOST_NAMED) return ` Methods: ${all[0]} and others.`;
  // A refinement names its original already.
  const named = all.filter((one) => !all.some((other) => other !== one && other.startsWith(one)));
  return named.length > 0 ? ` Method${named.length > 1 ? 's' : ''}: ${named.join('; ')}.` : '';
}

/** A lesson's steps are fetched only when one is shown, and the step itself tells if that fails. */
function useSources(settings: Settings, only: FigureId[]): Sources | undefined {
  const isLesson = only.includes('lesson');
  const steps = useAsync(
    useMemo(() => (isLesson ? () => import('../lesson/steps.ts') : undefined), [isLesson]),
  );
  return isLesson ? steps.value?.sourcesOfStep(settings) : sourcesOf(only, settings);
}

/** Whose data and whose method an embed shows, and the way to the whole explorer. */
export function Credit({ settings, only }: { settings: Settings; only: FigureId[] }): ReactNode {
  const sources = useSources(settings, only);
  const data = sources?.data ?? MADE_UP;
  const [key, histogram] = [useHistogramKey(data), useHistogram(data)];
  const dataCredit = !key ? 'made up.' : isBundled(key) ? histogram?.credit : 'the author’s own.';
  const home = useStore((store) => store.home) ?? pageAddress();
  return (
    <p className="credit hint">
      {sources && dataCredit && (
        <span>
          Data{key && sources.data.resample && ', resampled'}: {dataCredit}
          {methodCredit(sources.methods)}
        </span>
      )}{' '}
      {home && (
        <a href={home + writeHash(inExplorer(settings))} target="_blank" rel="noopener">
          Open in the Wavelet LDP Explorer
        </a>
      )}
    </p>
  );
}
