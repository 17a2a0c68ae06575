import type { ReactNode } from 'react';
import { Dialog } from '../../../ui/controls/Dialog.tsx';
import { agreeTo } from '../lecture/hosts.ts';
import { setTask } from '../lecture/store.ts';
import { type Problems, readRoute, useDraft } from './draft.ts';
import { Problem } from './Field.tsx';
import { useRoutes, WayBack } from './WayBack.tsx';

interface WayBackDialogProps {
  title: string;
  confirm: string;
  onConfirm: (back: ReturnType<typeof readRoute>['back']) => void;
  /** Fields that come first, and their faults. */
  children?: ReactNode;
  problems?: Problems;
}

/** Asks how codes come back. Confirming it is the teacher's agreement to contact the inbox that it shows. */
export function WayBackDialog({
  title,
  confirm,
  onConfirm,
  children,
  ...given
}: WayBackDialogProps): ReactNode {
  const way = readRoute(useDraft(), useRoutes().route);
  const problems = { ...given.problems, ...way.problems };
  const finish = (): void => {
    agreeTo(way.back.inbox);
    onConfirm(way.back);
    setTask();
  };
  return (
    <Dialog
      title={title}
      className="narrow"
      onClose={() => setTask()}
      action={
        <button
          type="button"
          className="primary"
          disabled={Object.keys(problems).length > 0}
          onClick={finish}
        >
          {confirm}
        </button>
      }
    >
      {children}
      <WayBack problems={problems} />
      <Problem problems={problems} />
    </Dialog>
  );
}
