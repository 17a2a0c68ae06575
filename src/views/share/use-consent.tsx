import { type ReactNode, useMemo, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Settings } from '../../settings/settings.ts';
import { useAsync } from '../../state/tasks/use-async.ts';
import { useHistogram } from '../../state/data/use-histogram.ts';
import { useStore } from '../../state/store.ts';
import { Checkbox } from '../../ui/controls/choices.tsx';
import { Failure } from '../../ui/feedback/Failure.tsx';
import { drawMarked } from '../../ui/text/rich.tsx';
import { linkWarning, pictureWarning } from './warnings.ts';

interface Consent {
  /** The user's histogram for a link, if they have just agreed to that. */
  hist: string;
  /** The question to show, when the data is the user's own. */
  question: ReactNode;
}

/** A picture is drawn from the data whatever the answer, which is then only about its link. */
export function useConsent(settings: Settings, isPicture: boolean): Consent {
  const histogram = useHistogram(settings);
  const isOwn = useStore(
    ({ histograms }) => settings.data === 'file' && Boolean(settings.hist || histograms.file),
  );
  // A new object tries the packing again.
  const [agreement, setAgreement] = useState<object>();
  const packing = useAsync(
    useMemo(
      () =>
        isOwn && agreement && histogram
          ? async () => (await import('../../data/histogram/pack.ts')).packHistogram(histogram)
          : undefined,
      [isOwn, agreement, histogram],
    ),
  );
  const warning = isPicture ? pictureWarning(settings) : [linkWarning(settings)];
  return {
    hist: packing.value ?? '',
    question: isOwn && (
      <div className="caution">
        {warning.map((paragraph) => (
          <p key={paragraph}>{drawMarked(paragraph, {})}</p>
        ))}
        <Checkbox
          checked={agreement !== undefined}
          onChange={(isAgreed) => setAgreement(isAgreed ? {} : undefined)}
        >
          {t('Include the true histogram')}
        </Checkbox>
        {packing.error && (
          <Failure onRetry={() => setAgreement({})}>
            {sentences(t('The histogram could not be added.'), causeOf(packing.error))}
          </Failure>
        )}
      </div>
    ),
  };
}
