import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { msg, t } from '../../i18n/translate.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { forgetOwnData } from '../../state/data/own-data.ts';
import { useStore } from '../../state/store.ts';
import { useDropAndPaste } from '../../ui/browser/use-drop-and-paste.ts';
import { useFilePicker } from '../../ui/controls/use-file-picker.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { lazyDialog } from '../shell/lazy-part.tsx';

const PasteDialog = lazyDialog(msg('Paste your data'), () => import('./PasteDialog.tsx'));
const ImportDialog = lazyDialog(msg('Your file'), () => import('./ImportDialog.tsx'));

interface Arrival {
  file: File;
  serial: number;
}

interface Files {
  /** Its dialog stays ready, to change the column or the bounds. */
  inUse?: Arrival;
  /** The one whose dialog is open: a new file, or the one in use. */
  shown?: Arrival;
}

/** Outside the view, so that another view or language does not lose the file. */
const useFiles = create<Files>(() => ({}));
const setFiles = useFiles.setState;
let arrivals = 0;

interface OwnDataParts {
  /** The buttons that bring data in, for a menu. */
  ways: ReactNode;
  /** What happens to the data that is in, to stay in sight. */
  status: ReactNode;
  /** These must outlive the menu. */
  dialogs: ReactNode;
}

interface OwnDataOptions {
  /** For a view that has another use for a dropped file. */
  drop?: { receive: (file: File) => void; label: string };
  /** Opens a recommendation for the data. */
  onRecommend?: () => void;
}

/** The user's own data: chosen, dropped or pasted. */
export function useOwnData({ drop, onRecommend }: OwnDataOptions): OwnDataParts {
  const { inUse, shown } = useFiles();
  // A file from before this view is read again only when its dialog is asked for.
  const [unread, setUnread] = useState(inUse);
  const [isPasting, setIsPasting] = useState(false);
  const receive = (file: File): void => {
    setIsPasting(false);
    setFiles({ shown: { file, serial: ++arrivals } });
  };
  const isOver = useDropAndPaste(drop?.receive ?? receive);
  const [picker, chooseFile] = useFilePicker(receive);
  const own = useStore(({ histograms }) => histograms.file);
  const isKept = useStore(({ isOwnDataKept }) => isOwnDataKept);
  const forget = (): void => {
    // The dialog's reader holds the raw values.
    setFiles({ inUse: undefined, shown: undefined });
    forgetOwnData();
    document.getElementById('figures')?.focus({ preventScroll: true });
  };
  const reopen = (): void => {
    setUnread(undefined);
    setFiles({ shown: inUse });
  };
  const ways = (
    <>
      <div className="actions">
        <button type="button" data-closes onClick={chooseFile}>
          {t('Choose a file')}
        </button>
        <button type="button" data-closes onClick={() => setIsPasting(true)}>
          {t('Paste values')}
        </button>
      </div>
      <p className="hint">
        {drop
          ? t('CSV, Excel, JSON or Parquet. Nothing leaves your browser.')
          : t('Or drop a file anywhere: CSV, Excel, JSON or Parquet. Nothing leaves your browser.')}
      </p>
    </>
  );
  const status = own && (
    <Phrase as="p" className="own-data hint">
      {isKept
        ? t(
            'Your data, {count, plural, one {# value} other {# values}}: its histogram is kept until you close this tab.',
            { count: sum(own.counts) },
          )
        : t(
            'Your data, {count, plural, one {# value} other {# values}}: this browser will not store it, so a reload loses it.',
            { count: sum(own.counts) },
          )}{' '}
      {onRecommend && (
        <>
          <button type="button" className="link" onClick={onRecommend}>
            {t('Get a recommendation')}
          </button>
          {' · '}
        </>
      )}
      {inUse && (
        <>
          <button type="button" className="link" onClick={reopen}>
            {t('Change column or bounds')}
          </button>
          {' · '}
        </>
      )}
      <button type="button" className="link" onClick={forget}>
        {t('Forget this data')}
      </button>
    </Phrase>
  );
  // The dialog of the file in use stays mounted while closed, so that it keeps the values that it has read.
  const held = new Set([inUse === unread ? undefined : inUse, shown].filter((one) => one !== undefined));
  const dialogs = (
    <>
      {picker}
      {isOver && <div className="drop-zone">{drop?.label ?? t('Drop the file to preview it')}</div>}
      {isPasting && <PasteDialog onFile={receive} onClose={() => setIsPasting(false)} />}
      {[...held].map((arrival) => (
        <ImportDialog
          key={arrival.serial}
          file={arrival.file}
          open={arrival === shown}
          onUse={() => setFiles({ inUse: arrival, shown: undefined })}
          onClose={() => setFiles({ shown: undefined })}
        />
      ))}
    </>
  );
  return { ways, status, dialogs };
}
