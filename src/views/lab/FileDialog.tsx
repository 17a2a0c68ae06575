import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { CopyField } from '../../ui/controls/CopyField.tsx';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { pythonFor } from './python.ts';

interface FileDialogProps {
  epsilon: number;
  onChoose: () => void;
  onClose: () => void;
}

/** How to have a randomiser in another language audited. */
export function FileDialog({ epsilon, onChoose, onClose }: FileDialogProps): ReactNode {
  return (
    <Dialog
      title={t('Python, or any other language')}
      className="lab-dialog lab-python"
      onClose={onClose}
      action={
        <button type="button" className="primary" onClick={onChoose}>
          {t('Choose a file')}
        </button>
      }
    >
      <p>
        {t(
          'Write a CSV with a true value in the first column and its report in the others. Use a few values, many times each. Then drop the file on the Lab; it stays in your browser.',
        )}
      </p>
      <CopyField label={t('Ten lines of Python that write one')} text={pythonFor(epsilon)} />
    </Dialog>
  );
}
