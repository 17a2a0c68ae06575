import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { changeWayBack } from '../lecture/questions.ts';
import { WayBackDialog } from './WayBackDialog.tsx';

/** Replaces an inbox that does not work. */
export function AnotherWay({ inbox }: { inbox: string }): ReactNode {
  return (
    <WayBackDialog
      title={t('Change how codes come back')}
      confirm={t('Keep the change')}
      onConfirm={(back) => changeWayBack(inbox, back)}
    />
  );
}
