import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { writeHash } from '../../settings/link.ts';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { rich } from '../../ui/text/rich.tsx';
import { untranslated } from '../../ui/text/untranslated.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { comeBackTo } from '../shell/way-back.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { claimIn, CLAIMS, settingsOf } from './claim-table.ts';

/** Links to the figures that measure the paper's claims. Over such a figure, it states the claim. */
export function Claims({ settings, recipe }: ViewProps): ReactNode {
  const { lang, theme } = settings;
  const isSlide = usePlacement().where === 'slide';
  const shown = claimIn(settings);
  return (
    <>
      {shown && (
        <Phrase as="p" className="claim">
          <b>{t('The paper’s claim:')}</b> {shown.text()}{' '}
          {recipe && shown !== CLAIMS.combs && (
            <span className="hint">{rich('Data: {name}', { name: untranslated(recipe.name) })}</span>
          )}
        </Phrase>
      )}
      {/* Only hidden meanwhile, so that it is still open when the reader comes back. */}
      <details className="fold claims" hidden={isSlide}>
        <summary>{t('Do the paper’s claims hold?')}</summary>
        <p>
          {t(
            'Wavelet is the method of Zhao et al. Not all of their claims hold on our data: open one to see it measured.',
          )}
        </p>
        <ul>
          {Object.entries(CLAIMS).map(([id, claim]) => (
            <li key={id}>
              <a
                href={writeHash({ ...settingsOf(claim), lang, theme })}
                onClick={({ currentTarget }) => comeBackTo(settings, currentTarget)}
              >
                {claim.text()}
              </a>
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
