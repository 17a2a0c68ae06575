import type { ReactNode } from 'react';
import { sentences, t } from '../../i18n/translate.ts';
import { writeHash } from '../../settings/link.ts';
import type { Settings } from '../../settings/settings.ts';
import { CopyField } from '../../ui/controls/CopyField.tsx';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { isOnInternet } from '../share/address.ts';
import { SiteField, useSite } from '../share/SiteField.tsx';
import { useConsent } from '../share/use-consent.tsx';

/** A link that sets an exercise, or hands one in. */
export default function ShareLab({
  settings,
  onClose,
}: {
  settings: Settings;
  onClose: () => void;
}): ReactNode {
  const { hist, question } = useConsent(settings, false);
  const site = useSite(true);
  return (
    <Dialog title={t('Share')} className="lab-dialog" onClose={onClose}>
      <p>{t('This link carries the code and the settings, so it can set an exercise or hand one in.')}</p>
      <p>
        {t(
          'It carries no result: that is computed afresh when whoever opens it presses Run. It is no proof against a cheat, since code can be copied, or written to fool the audit.',
        )}
      </p>
      {question}
      {!isOnInternet() && <SiteField isLink />}
      <CopyField
        label={t('Link')}
        hint={sentences(
          settings.data === 'file' && !hist && t('It opens without your data.'),
          site && !isOnInternet(site) && t('It works only on this computer or network.'),
        )}
        text={site ? site + writeHash({ ...settings, hist }) : ''}
      />
    </Dialog>
  );
}
