import type { ReactNode } from 'react';
import type { Settings } from '../../settings/settings.ts';
import { retryHistograms, useHistogramFailure } from '../../state/data/use-histogram.ts';
import { Failure } from '../../ui/feedback/Failure.tsx';
import { usePlacement } from '../../ui/figure/placement.tsx';

/** Stands above figures that wait for data that did not come. */
export function DataFailure({ settings }: { settings: Settings }): ReactNode {
  const failure = useHistogramFailure(settings);
  if (usePlacement().recorder && failure) throw new Error(failure);
  return failure && <Failure onRetry={retryHistograms}>{failure}</Failure>;
}
