import { lazy, type ReactNode, Suspense, useEffect, useEffectEvent, useRef, useState } from 'react';
import { PasteDialog, pastedFile } from './PasteDialog.tsx';

const ImportDialog = lazy(async () => ({ default: (await import('./ImportDialog.tsx')).ImportDialog }));

interface Arrival {
  file: File;
  serial: number;
  isOpen: boolean;
  /** Its dialog then stays ready, to change the column or the bounds. */
  isInUse: boolean;
}

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('textarea, input[type=text], input[type=number]');

/** Calls `receive` with a file that is dropped, or with anything that is pasted, anywhere on the page. */
function useDropAndPaste(receive: (file: File) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const onFile = useEffectEvent(receive);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) onFile(event.dataTransfer.files[0]);
    };
    const onPaste = ({ clipboardData, target }: ClipboardEvent): void => {
      // Spreadsheets put a picture of the cells on the clipboard too, so text comes first.
      const text = clipboardData?.getData('text/plain');
      const file = text ? pastedFile(text) : clipboardData?.files[0];
      if (file && !isTyping(target)) onFile(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    document.addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return isOver;
}

/** The ways in for the user's own data: choose, drop or paste. */
export function OwnData(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [arrival, setArrival] = useState<Arrival>();
  const [isPasting, setIsPasting] = useState(false);
  const receive = (file: File): void => {
    setIsPasting(false);
    setArrival((last) => ({ file, serial: (last?.serial ?? 0) + 1, isOpen: true, isInUse: false }));
  };
  const isOver = useDropAndPaste(receive);
  return (
    <div className="own-data">
      <p className="hint">
        Your own:{' '}
        <button type="button" className="link" onClick={() => picker.current?.click()}>
          choose a file
        </button>
        , drop one or{' '}
        <button type="button" className="link" onClick={() => setIsPasting(true)}>
          paste
        </button>
        . Nothing leaves your browser.{' '}
        {arrival?.isInUse && (
          <button type="button" className="link" onClick={() => setArrival({ ...arrival, isOpen: true })}>
            Change column or bounds
          </button>
        )}
      </p>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.length) receive(target.files[0]);
          target.value = '';
        }}
      />
      {isOver && <div className="drop-zone">Drop the file to preview it</div>}
      {isPasting && <PasteDialog onFile={receive} onClose={() => setIsPasting(false)} />}
      <Suspense>
        {arrival && (
          <ImportDialog
            key={arrival.serial}
            file={arrival.file}
            open={arrival.isOpen}
            onDone={(isUsed) =>
              setArrival(isUsed || arrival.isInUse ? { ...arrival, isOpen: false, isInUse: true } : undefined)
            }
          />
        )}
      </Suspense>
    </div>
  );
}
