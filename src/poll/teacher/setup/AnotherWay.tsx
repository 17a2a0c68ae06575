import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { agreeTo } from '../lecture/hosts.ts';
import { changeWayBack } from '../lecture/questions.ts';
import { setTask } from '../lecture/store.ts';
import { readRoute, useDraft } from './draft.ts';
import { Problem } from './Field.tsx';
import { useRoutes, WayBack } from './WayBack.tsx';

/** Replaces an inbox that does not work. */
export function AnotherWay({ inbox }: { inbox: string }): ReactNode {
  const { back, problems } = readRoute(useDraft(), useRoutes().route);
  const change = (): void => {
    agreeTo(back.inbox);
    changeWayBack(inbox, back);
    setTask();
  };
  return (
    <Dialog
      title={t('Choose another way back')}
      className="narrow"
      onClose={() => setTask()}
      action={
        <button
          type="button"
          className="primary"
          disabled={Object.keys(problems).length > 0}
          onClick={change}
        >
          {t('Keep the change')}
        </button>
      }
    >
      <WayBack problems={problems} />
      <Problem problems={problems} />
    </Dialog>
  );
}
