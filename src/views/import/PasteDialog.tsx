import { type ReactNode, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { pastedFile } from '../../ui/browser/use-drop-and-paste.ts';

export default function PasteDialog({
  onFile,
  onClose,
}: {
  onFile: (file: File) => void;
  onClose: () => void;
}): ReactNode {
  const [text, setText] = useState('');
  return (
    <Dialog
      title={t('Paste your data')}
      onClose={onClose}
      action={
        <button
          type="button"
          className="primary"
          disabled={text.trim() === ''}
          onClick={() => onFile(pastedFile(text))}
        >
          {t('Preview', {}, 'button')}
        </button>
      }
    >
      <label className="control">
        {t('A list of numbers, or cells copied from a spreadsheet')}
        <textarea
          rows={10}
          value={text}
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
    </Dialog>
  );
}
