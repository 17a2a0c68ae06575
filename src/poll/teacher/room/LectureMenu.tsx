import { type ReactNode, useState } from 'react';
import { formatCount } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { sum } from '../../../ldp/numeric/arrays.ts';
import { closeLecture } from '../lecture/questions.ts';
import { setTask, showPoll, usePoll } from '../lecture/store.ts';
import { openNewClass } from '../setup/open-form.ts';
import { saveResults, saveToFile } from './downloads.ts';
import { Dialog } from '../../../ui/controls/Dialog.tsx';
import { Menu } from '../../../ui/controls/Menu.tsx';

/** The lecture's questions, and what can be done with them all. */
export function LectureMenu({ onOpenFile }: { onOpenFile: () => void }): ReactNode {
  const { polls, shown } = usePoll();
  const [isClosing, setIsClosing] = useState(false);
  const hasSeveral = polls.length > 1;
  const count = formatCount(sum(polls.map(({ codes }) => codes.length)));
  return (
    <>
      <Menu
        label={
          hasSeveral
            ? t('Question {number} of {questions}', { number: shown + 1, questions: polls.length })
            : t('Poll')
        }
        isQuiet
      >
        {hasSeveral && (
          <ol className="questions">
            {polls.map(({ poll }, place) => (
              <li key={poll.id}>
                <button
                  type="button"
                  className="link"
                  data-closes
                  aria-current={place === shown}
                  dir="auto"
                  onClick={() => showPoll(place)}
                >
                  {poll.question}
                </button>
              </li>
            ))}
          </ol>
        )}
        <button type="button" data-closes onClick={() => setTask({ kind: 'list' })}>
          {t('Edit the questions')}
        </button>
        <button type="button" data-closes onClick={() => openNewClass(polls.map(({ poll }) => poll.id))}>
          {t('Ask a new class')}
        </button>
        <button type="button" data-closes onClick={saveResults}>
          {t('All results as CSV')}
        </button>
        <button type="button" data-closes onClick={saveToFile}>
          {t('Save to a file')}
        </button>
        <button type="button" data-closes onClick={onOpenFile}>
          {t('Open a saved poll')}
        </button>
        <button type="button" data-closes onClick={() => setIsClosing(true)}>
          {t('Start afresh')}
        </button>
      </Menu>
      {isClosing && (
        <Dialog
          title={t('Close this poll?')}
          onClose={() => setIsClosing(false)}
          action={
            <button type="button" className="primary" onClick={closeLecture}>
              {t('Close the poll')}
            </button>
          }
        >
          <p>
            {sentences(
              hasSeveral
                ? t(
                    'This browser will forget all {questions} questions, with the codes that are in ({count}).',
                    { questions: polls.length, count },
                  )
                : t('This browser will forget it, with the codes that are in ({count}).', { count }),
              t('No other poll can read those codes.'),
            )}
          </p>
          <div className="actions">
            <button type="button" onClick={saveToFile}>
              {t('Save it to a file first')}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
