import { type ReactNode, useState } from 'react';
import { Menu } from '../../ui/Menu.tsx';
import { usePlacement } from '../../ui/placement.tsx';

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
    <div className="task" role="group" aria-label="Predict">
      <p>
        <b>Predict.</b> {question}
      </p>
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
        {answer && (
          <>
            <b>{answer.isRight ? 'Yes.' : 'Not quite.'}</b> {answer.because}
          </>
        )}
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
      {task && (
        <p className="task">
          <b>Try it.</b> {task}
        </p>
      )}
      {predict && <Predict key={predict.question} {...predict} />}
    </div>
  );
  return (
    <>
      {usePlacement().where === 'frame' ? (
        <Menu label="Notes" isQuiet>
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
