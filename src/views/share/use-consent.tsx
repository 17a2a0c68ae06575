import { type ReactNode, useMemo, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Settings } from '../../state/settings.ts';
import { useAsync } from '../../state/use-async.ts';
import { useHistogram } from '../../state/use-histogram.ts';
import { useStore } from '../../state/store.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { drawMarked } from '../../ui/rich.tsx';

interface Consent {
  /** The user's histogram for a link, if they have just agreed to that. */
  hist: string;
  /** The question to show, when the data is the user's own. */
  question: ReactNode;
}

function warningOf(isPicture: boolean, showsTruth: boolean): string {
  const ticking = t(
    'Ticking it adds the column’s name and its <b>true, unprotected distribution</b>, which in a small data set shows individual values.',
  );
  if (!isPicture)
    return sentences(
      t('Unless you tick the box, your data is left out, and whoever opens this is told so.'),
      ticking,
    );
  return sentences(
    showsTruth
      ? t(
          '<b>The picture is drawn from your data, and shows its true values.</b> Its link has the data only if you tick the box.',
        )
      : t('<b>The picture is drawn from your data.</b> Its link has the data only if you tick the box.'),
    ticking,
  );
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
        agreement && histogram
          ? async () => (await import('../../data/pack.ts')).packHistogram(histogram)
          : undefined,
      [agreement, histogram],
    ),
  );
  return {
    hist: packing.value ?? '',
    question: isOwn && (
      <div className="caution">
        <p>{drawMarked(warningOf(isPicture, settings.truth), {})}</p>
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
