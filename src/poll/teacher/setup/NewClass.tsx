import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { sum } from '../../../ldp/arrays.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { agreeTo } from '../lecture/hosts.ts';
import { askNewClass, withCopies } from '../lecture/questions.ts';
import { setTask, usePoll } from '../lecture/store.ts';
import { saveToFile } from '../room/downloads.ts';
import { readClassSize, readRoute, useDraft } from './draft.ts';
import { Field, Problem } from './Field.tsx';
import { useRoutes, WayBack } from './WayBack.tsx';

/** Asks these questions again from the start, and says what that forgets. */
export function NewClass({ ids }: { ids: string[] }): ReactNode {
  const [draft, polls] = [useDraft(), usePoll((store) => store.polls)];
  const [size, way] = [readClassSize(draft), readRoute(draft, useRoutes().route)];
  const problems = { ...size.problems, ...way.problems };
  const problem = Object.values(problems).at(0);
  const renewed = polls.filter(({ poll }) => ids.includes(poll.id));
  const count = sum(withCopies(polls, ids).map(({ codes }) => codes.length));
  // Another tab may have done it meanwhile.
  if (renewed.length === 0) return null;
  const start = (): void => {
    agreeTo(way.back.inbox);
    askNewClass(ids, way.back, size.expected === renewed[0].poll.expected ? undefined : size.expected);
  };
  return (
    <Dialog
      title={t('Ask a new class')}
      className="narrow"
      onClose={() => setTask()}
      action={
        <button type="button" className="primary" disabled={problem !== undefined} onClick={start}>
          {t('Start the poll')}
        </button>
      }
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
      <WayBack problems={problems} />
      <Problem problems={problems} />
    </Dialog>
  );
}
