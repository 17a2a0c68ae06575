import type { ReactNode } from 'react';
import { type OpenPoll, STAGES } from '../lecture/saved.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { ask } from '../lecture/questions.ts';
import { showStage, usePoll } from '../lecture/store.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { usePlacement } from '../../../ui/figure/placement.tsx';
import { Limits } from '../../shared/protection.tsx';
import { Recovery } from '../../../ui/feedback/Recovery.tsx';
import { textWidth } from '../../../ui/figure/text-width.ts';
import { useClicker } from '../../../ui/browser/use-clicker.ts';
import { CodeBar } from './CodeBar.tsx';
import { CrowdFigure } from '../figures/CrowdFigure.tsx';
import { openForm } from '../setup/open-form.ts';
import { GuessFigure } from '../figures/GuessFigure.tsx';
import { Invitation } from './Invitation.tsx';
import { saveToFile } from './downloads.ts';
import { LectureMenu } from './LectureMenu.tsx';
import { ResultFigures } from '../figures/ResultFigures.tsx';
import type { Intake } from '../intake/use-intake.tsx';

/** As `textWidth` measures it: about 64 letters, or half as many Chinese characters. */
const LONG_QUESTION = 370;
const STAGE_NAMES = {
  invite: msg('Invite'),
  guess: msg('Guess', 'a stage of a poll'),
  result: msg('Result'),
  crowd: msg('Crowd'),
};
const SCREENS = { invite: Invitation, guess: GuessFigure, result: ResultFigures, crowd: CrowdFigure };

interface RoomProps {
  open: OpenPoll;
  intake: Intake;
  onExit: () => void;
}

function askNext(): void {
  const { polls, shown } = usePoll.getState();
  if (shown + 1 < polls.length) ask(shown + 1);
  else openForm('ask');
}

/** Through the stages, and on through the questions. */
function turnPage(turn: number): void {
  const { polls, shown } = usePoll.getState();
  const stage = STAGES[STAGES.indexOf(polls[shown].stage) + turn];
  if (stage) showStage(stage);
  else if (polls[shown + turn]) ask(shown + turn);
}

/** A poll under way, for the projector. Codes can come in at every stage. */
export function Room({ open, intake, onExit }: RoomProps): ReactNode {
  const { where, present } = usePlacement();
  const isSlide = where === 'slide';
  const isKept = usePoll((store) => store.isKept);
  const Stage = SCREENS[open.stage];
  useClicker(isSlide, turnPage);
  return (
    <>
      <header className="poll-head">
        <h2
          className={textWidth(open.poll.question) > LONG_QUESTION ? 'headline long' : 'headline'}
          dir="auto"
        >
          {open.poll.question}
        </h2>
        <div className="actions">
          <Segmented label={t('Stage')} value={open.stage} options={STAGE_NAMES} onChange={showStage} />
          <button type="button" className="quiet" onClick={askNext}>
            {t('Next question')}
          </button>
          <LectureMenu onOpenFile={intake.chooseFile} />
          <button type="button" className="quiet" onClick={() => (isSlide ? onExit() : present?.('poll'))}>
            {isSlide ? t('Exit') : t('Present')}
          </button>
        </div>
      </header>
      {!isKept && (
        <p className="notice warning">
          {t('This browser will not store the poll, so a reload loses it.')}
          <button type="button" onClick={saveToFile}>
            {t('Save to a file')}
          </button>
        </p>
      )}
      <div className={`poll-stage ${open.stage}`}>
        <Recovery retryOn={open}>
          <Stage {...open} />
        </Recovery>
      </div>
      <CodeBar {...open} intake={intake} />
      {!isSlide && <Limits hasInbox={open.poll.inbox !== undefined} />}
    </>
  );
}
