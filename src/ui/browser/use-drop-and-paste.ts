import { useEffect, useEffectEvent, useState } from 'react';
import { t } from '../../i18n/translate.ts';

export const pastedFile = (text: string): File => new File([text], t('Pasted data'));

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('textarea, input[type=text], input[type=number]');

/** Calls `receive` with the files that are dropped, or with anything that is pasted, anywhere on the page. */
export function useDropAndPaste(receive: (...files: File[]) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const onFile = useEffectEvent(receive);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) onFile(...event.dataTransfer.files);
    };
    const onPaste = ({ clipboardData, target, defaultPrevented }: ClipboardEvent): void => {
      // Spreadsheets put a picture of the cells on the clipboard too, so text comes first.
      const text = clipboardData?.getData('text/plain');
      const file = text ? pastedFile(text) : clipboardData?.files[0];
      // The Lab's editor takes a paste itself.
      if (file && !isTyping(target) && !defaultPrevented) onFile(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    document.addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return isOver;
}
