import { type InputHTMLAttributes, type ReactNode, useId } from 'react';
import { createPoll } from '../../ldp/poll/create.ts';
import { LONGEST, type PollMechanism } from '../../ldp/poll/poll.ts';
import { replacePoll } from '../../state/poll.ts';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { Inference, Limits } from '../../ui/poll/protection.tsx';
import { Recovery } from '../../ui/Recovery.tsx';
import { Slider } from '../../ui/Slider.tsx';
import { linearSteps } from '../../ui/steps.ts';
import { AddressField } from './address.tsx';
import { type Draft, type Problems, readDraft, READY_QUESTIONS, useDraft } from './draft.ts';
import { RehearsalFigure } from './RehearsalFigure.tsx';

const KINDS: Record<PollMechanism, string> = {
  wavelet: 'Number: wavelet',
  'square-wave': 'Number: Square Wave',
  coin: 'Yes or no',
};
const EPSILONS = linearSteps(0.25, 6, 0.25);

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  field: Exclude<keyof Draft, 'epsilon'>;
  label: string;
  problems: Problems;
}

function Field({ field, label, problems, ...attributes }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        step={attributes.type === 'number' ? 'any' : undefined}
        {...attributes}
        value={useDraft((draft) => draft[field])}
        aria-invalid={field in problems}
        aria-describedby={field in problems ? 'poll-problem' : undefined}
        onChange={({ target }) => useDraft.setState({ [field]: target.value })}
      />
    </div>
  );
}

export function Setup({ onOpenFile }: { onOpenFile: () => void }): ReactNode {
  const draft = useDraft();
  const { options, problems } = readDraft(draft);
  const problem = Object.values(problems).at(0);
  const canRehearse = Object.keys(problems).every((field) => field === 'question' || field === 'form');
  const numberKind = draft.mechanism === 'coin' ? 'wavelet' : draft.mechanism;
  return (
    <>
      <h2 className="headline">Ask your class a question that nobody has to answer openly</h2>
      <div className="poll-setup">
        <form
          className="stack"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            if (!problem) replacePoll({ poll: createPoll(options), codes: [], guess: [], stage: 'invite' });
          }}
        >
          <div>
            <Field
              field="question"
              label="Question"
              problems={problems}
              maxLength={LONGEST.question}
              dir="auto"
            />
            <div className="ready hint" role="group" aria-label="Ready questions">
              Try
              {Object.entries(READY_QUESTIONS).map(([name, ready]) => (
                <button
                  key={name}
                  type="button"
                  className="link"
                  onClick={() => useDraft.setState({ mechanism: numberKind, ...ready })}
                >
                  {name}
                </button>
              ))}
            </div>
          </div>
          <Segmented
            label="Kind"
            value={draft.mechanism}
            options={optionsOf(KINDS)}
            onChange={(mechanism) => useDraft.setState({ mechanism })}
          />
          {draft.mechanism !== 'coin' && (
            <div className="side-by-side">
              <Field field="low" label="From" type="number" problems={problems} />
              <Field field="high" label="To" type="number" problems={problems} />
              <Field field="step" label="Step" type="number" placeholder="any" problems={problems} />
              <Field field="unit" label="Unit" maxLength={LONGEST.unit} problems={problems} />
            </div>
          )}
          <div className="crowd">
            <Field field="expected" label="Class size" type="number" problems={problems} />
            <Slider
              label="Privacy loss ε"
              term="epsilon"
              value={draft.epsilon}
              steps={EPSILONS}
              ends={['more private', 'more accurate']}
              onChange={(epsilon) => useDraft.setState({ epsilon })}
            />
          </div>
          <Inference epsilon={draft.epsilon} reader="teacher" />
          <p className="problem" id="poll-problem" role="alert">
            {problem}
          </p>
          <div className="actions">
            <button className="primary" disabled={problem !== undefined}>
              Start the poll
            </button>
            <button type="button" className="quiet" onClick={onOpenFile}>
              Open a saved poll
            </button>
          </div>
          <AddressField />
          <details className="fold" open={draft.form !== '' || undefined}>
            <summary>Collect codes with your own form</summary>
            <Field
              field="form"
              label="Have your form make a prefilled link, with {code} typed as the answer, and paste it here"
              placeholder="https://forms.example.org/poll?answer={code}"
              inputMode="url"
              maxLength={LONGEST.form}
              problems={problems}
            />
          </details>
          <Limits />
        </form>
        <Recovery part="The rehearsal">
          <RehearsalFigure options={canRehearse ? options : undefined} shape={draft.shape} />
        </Recovery>
      </div>
    </>
  );
}
