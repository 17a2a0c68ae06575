import { type ReactNode, useState } from 'react';
import { textOfFile } from '../../data/poll/file-text.ts';
import { findCodes, type FoundCodes } from '../../data/poll/find-codes.ts';
import { isSavedPoll, type OpenPoll, readSaved, writeSaved } from '../../data/poll/saved.ts';
import { receiveCodes, replacePoll, usePoll } from '../../state/poll.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { download } from '../../ui/export/download.ts';
import { formatCount } from '../../ui/format.ts';
import { Notices } from '../../ui/Notices.tsx';
import { useDropAndPaste } from '../../ui/use-drop-and-paste.ts';
import { useFilePicker } from '../../ui/use-file-picker.tsx';

export function saveToFile(open: OpenPoll): void {
  download(`poll-${open.poll.id}.json`, new Blob([writeSaved(open)], { type: 'application/json' }));
}

export interface Intake {
  /** A saved poll, or any text with codes in it. */
  takeText: (text: string) => void;
  takeCodes: (found: FoundCodes) => void;
  chooseFile: () => void;
  /** Asks first, if codes would be lost. */
  replace: (next: OpenPoll | undefined) => void;
  /** The hidden parts, and any message. */
  parts: ReactNode;
}

/** Codes and saved polls that are pasted, dropped or chosen. */
export function useIntake(): Intake {
  const [problem, setProblem] = useState<string>();
  const [waiting, setWaiting] = useState<{ next: OpenPoll | undefined }>();
  const open = usePoll((store) => store.open);
  const fail = ({ message }: Error): void => setProblem(message);

  const replace = (next: OpenPoll | undefined): void => {
    if (usePoll.getState().open) setWaiting({ next });
    else replacePoll(next);
  };
  const attempt = (act: () => void): void => {
    setProblem(undefined);
    try {
      act();
    } catch (error) {
      fail(error as Error);
    }
  };
  const takeText = (text: string): void =>
    attempt(() => {
      const poll = usePoll.getState().open?.poll;
      if (isSavedPoll(text)) {
        const saved = readSaved(text);
        if (saved.poll.id === poll?.id) receiveCodes(findCodes(poll, saved.codes.join('\n')));
        else replace(saved);
      } else if (poll) receiveCodes(findCodes(poll, text));
      else setProblem('That is not a saved poll. To count codes, first open the poll that they belong to.');
    });
  const takeFile = (file: File): void => void textOfFile(file).then(takeText, fail);
  const isOver = useDropAndPaste(takeFile);
  const [picker, chooseFile] = useFilePicker(takeFile);

  const parts = (
    <>
      {picker}
      {isOver && (
        <div className="drop-zone">Drop {open ? 'the file to count its codes' : 'a saved poll'}</div>
      )}
      <Notices notices={problem ? [problem] : []} onDismiss={() => setProblem(undefined)} />
      {waiting && open && (
        <Dialog
          title="Close this poll?"
          onClose={() => setWaiting(undefined)}
          action={
            <button
              type="button"
              className="primary"
              onClick={() => {
                replacePoll(waiting.next);
                setWaiting(undefined);
              }}
            >
              Close the poll
            </button>
          }
        >
          <p>
            This browser will forget it, with the codes that are in ({formatCount(open.codes.length)}). No
            other poll can read its codes.
          </p>
          <div className="actions">
            <button type="button" onClick={() => saveToFile(open)}>
              Save it to a file first
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
  return {
    takeText,
    takeCodes: (found) => attempt(() => receiveCodes(found)),
    chooseFile,
    replace,
    parts,
  };
}
