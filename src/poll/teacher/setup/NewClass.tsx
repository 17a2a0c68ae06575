import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { sum } from '../../../ldp/numeric/arrays.ts';
import { askNewClass, withCopies } from '../lecture/questions.ts';
import { usePoll } from '../lecture/store.ts';
import { saveToFile } from '../room/downloads.ts';
import { readClassSize, useDraft } from './draft.ts';
import { Field } from './Field.tsx';
import { WayBackDialog } from './WayBackDialog.tsx';

/** Asks these questions again from the start, and says what that forgets. */
export function NewClass({ ids }: { ids: string[] }): ReactNode {
  const polls = usePoll((store) => store.polls);
  const { expected, problems } = readClassSize(useDraft());
  const renewed = polls.filter(({ poll }) => ids.includes(poll.id));
  const count = sum(withCopies(polls, ids).map(({ codes }) => codes.length));
  // Another tab may have done it meanwhile.
  if (renewed.length === 0) return null;
  const newSize = expected === renewed[0].poll.expected ? undefined : expected;
  return (
    <WayBackDialog
      title={t('Ask a new class')}
      confirm={t('Start the poll')}
      onConfirm={(back) => askNewClass(ids, back, newSize)}
      problems={problems}
    >
      <p>
        {t(
          '{questions, plural, one {The question starts} other {Each of the # questions starts}} empty, with a new QR code.',
          { questions: renewed.length },
        )}
      </p>
      {count > 0 && (
        <div className="notice warning">
          <p>
            {t('This browser will forget the last class’s {count, plural, one {# code} other {# codes}}.', {
              count,
            })}
          </p>
          <button type="button" onClick={saveToFile}>
            {t('Save to a file')}
          </button>
        </div>
      )}
      <Field field="expected" label={t('Class size')} inputMode="numeric" problems={problems} />
    </WayBackDialog>
  );
}
