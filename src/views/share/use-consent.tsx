import { type ReactNode, useMemo, useState } from 'react';
import type { Settings } from '../../state/settings.ts';
import { useAsync } from '../../state/use-async.ts';
import { useDataset } from '../../state/use-crowd.ts';
import { useStore } from '../../state/store.ts';
import { Checkbox } from '../../ui/choices.tsx';

interface Consent {
  /** The settings that may be shared: with the user's histogram only if they have just agreed to that. */
  shareable: Settings;
  /** The question to show, when the data is the user's own. */
  question: ReactNode;
}

export function useConsent(settings: Settings): Consent {
  const dataset = useDataset(settings);
  const isOwn = useStore(
    ({ datasets }) => settings.data === 'file' && Boolean(settings.hist || datasets.file),
  );
  const [isAgreed, setIsAgreed] = useState(false);
  const packing = useAsync(
    useMemo(
      () =>
        isAgreed && dataset
          ? async () => (await import('../../data/packed.ts')).packDataset(dataset)
          : undefined,
      [isAgreed, dataset],
    ),
  );
  return {
    shareable: { ...settings, hist: packing.value ?? '' },
    question: isOwn && (
      <div className="caution">
        <p>
          Your data is left out, and whoever opens this is told that it is missing. You can add its histogram
          and column name, but that is the <b>true, unprotected distribution</b>: no privacy noise is added,
          and in a small data set it shows individual values.
        </p>
        <Checkbox checked={isAgreed} onChange={setIsAgreed}>
          Include the true histogram
        </Checkbox>
        {packing.error && <p className="problem">The histogram could not be added: {packing.error}</p>}
      </div>
    ),
  };
}
