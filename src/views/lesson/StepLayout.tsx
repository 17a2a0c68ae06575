import { type ReactNode, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { Menu } from '../../ui/controls/Menu.tsx';
import { usePlacement } from '../../ui/figure/placement.tsx';
import { rich } from '../../ui/text/rich.tsx';

/** The height of every step's charts together. */
export const PICTURE_HEIGHT = 400;

interface Prediction {
  question: string;
  options: string[];
  /** The right options, from the running model; missing while it computes. */
  right?: string[];
  because: ReactNode;
  onAnswer?: () => void;
}

function Predict({ question, options, right, because, onAnswer }: Prediction): ReactNode {
  // The verdict is kept as given, since moving a slider afterwards can change what is right.
  const [answer, setAnswer] = useState<{ option: string; isRight: boolean; because: ReactNode }>();
  return (
    <div className="task" role="group" aria-label={t('Predict')}>
      <p>{rich('<b>Predict.</b> {question}', { question })}</p>
      <div className="actions">
        {options.map((option) => (
          <button
            key={option}
            type="button"
            disabled={!right}
            aria-pressed={option === answer?.option}
            onClick={() => {
              setAnswer({ option, isRight: right?.includes(option) ?? false, because });
              onAnswer?.();
            }}
          >
            {option}
          </button>
        ))}
      </div>
      <p role="status">
        {answer &&
          (answer.isRight
            ? rich('<b>Yes.</b> {because}', { because: answer.because })
            : rich('<b>Not quite.</b> {because}', { because: answer.because }))}
      </p>
    </div>
  );
}

interface StepLayoutProps {
  prose: ReactNode;
  /** What the reader should do, or else what to predict. */
  task?: ReactNode;
  predict?: Prediction;
  controls: ReactNode;
  children: ReactNode;
}

export function StepLayout({ prose, task, predict, controls, children }: StepLayoutProps): ReactNode {
  const notes = (
    <div className="prose">
      {prose}
      {task && <p className="task">{rich('<b>Try it.</b> {task}', { task })}</p>}
      {predict && <Predict key={predict.question} {...predict} />}
    </div>
  );
  return (
    <>
      {usePlacement().where === 'frame' ? (
        <Menu label={t('Notes')} isQuiet>
          {notes}
        </Menu>
      ) : (
        notes
      )}
      <div className="stage">
        {children}
        <div className="stage-controls">{controls}</div>
      </div>
    </>
  );
}
