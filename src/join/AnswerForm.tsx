import { type ReactNode, useState } from 'react';
import { domainOf, type Poll } from '../ldp/poll/poll.ts';
import { Inference } from '../ui/poll/protection.tsx';
import { COIN_ANSWERS, exactly, inUnit } from '../ui/poll/words.ts';

export function AnswerForm({ poll, onAnswer }: { poll: Poll; onAnswer: (value: number) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [hasTried, setHasTried] = useState(false);
  const [low, high] = domainOf(poll);
  const value = typed === '' ? NaN : Number(typed);
  const isValid = value >= low && value <= high;
  const range = inUnit(poll, exactly(low), exactly(high));
  const problem = !poll.domain
    ? 'Choose yes or no.'
    : Number.isNaN(value)
      ? 'Enter a number.'
      : `The poll goes from ${range}. For anything ${value < low ? `less, enter ${exactly(low)}` : `more, enter ${exactly(high)}`}.`;
  return (
    // No field has a name, and the browser is asked not to remember what is typed.
    <form
      noValidate
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        if (isValid) onAnswer(value);
        else setHasTried(true);
      }}
    >
      {poll.domain ? (
        <div className="answer">
          <input
            type="number"
            step="any"
            // An iPhone's decimal pad has no minus.
            inputMode={low < 0 ? undefined : 'decimal'}
            placeholder="Answer"
            autoComplete="off"
            aria-labelledby="question"
            aria-describedby="range"
            aria-invalid={hasTried && !isValid}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <p id="range">
            {range}
            {poll.step !== undefined && <span className="hint">to the nearest {exactly(poll.step)}</span>}
          </p>
        </div>
      ) : (
        <div className="side-by-side yes-no" role="group" aria-labelledby="question">
          {[1, 0].map((answer) => (
            <button
              key={answer}
              type="button"
              aria-pressed={value === answer}
              onClick={() => setTyped(String(answer))}
            >
              {COIN_ANSWERS[answer]}
            </button>
          ))}
        </div>
      )}
      {hasTried && !isValid && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <p>Your answer stays on this device. You hand in only a code with a random hint at it.</p>
      <Inference epsilon={poll.epsilon} reader="student" />
      <button className="primary">Scramble my answer</button>
    </form>
  );
}
