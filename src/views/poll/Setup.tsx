import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { createPoll } from '../../ldp/poll/create.ts';
import { LONGEST, type PollMechanism } from '../../ldp/poll/poll.ts';
import { chooseHost, useHosts } from '../../state/poll-hosts.ts';
import { addPolls, usePoll } from '../../state/poll.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Caution, Inference, Limits } from '../../ui/poll/protection.tsx';
import { Recovery } from '../../ui/Recovery.tsx';
import { Slider } from '../../ui/Slider.tsx';
import { linearSteps } from '../../ui/steps.ts';
import { AddressField } from './address.tsx';
import { lengthProblems, type Problems, readRoute, readSettings, reword, useDraft } from './draft.ts';
import { Field } from './Field.tsx';
import { READY_QUESTIONS } from './ready-questions.ts';
import { RehearsalFigure } from './RehearsalFigure.tsx';
import { useRoutes, WayBack } from './WayBack.tsx';

const KINDS = { number: 'A number', scale: '1 to 5', coin: 'Yes or no' };
const EPSILONS = linearSteps(0.25, 6, 0.25);

function Question({ problems }: { problems: Problems }): ReactNode {
  const { question, kind } = useDraft();
  const wasAsked = usePoll(({ polls }) => polls.some(({ poll }) => poll.question === question.trim()));
  return (
    <>
      <div>
        <Field
          field="question"
          onChange={({ target }) => reword(target.value)}
          label="Question"
          problems={problems}
          dir="auto"
        />
        <div className="ready hint" role="group" aria-label="Ready questions">
          Try
          {Object.entries(READY_QUESTIONS).map(([name, ready]) => (
            <button key={name} type="button" className="link" onClick={() => useDraft.setState(ready)}>
              {name}
            </button>
          ))}
        </div>
        {wasAsked && (
          <p className="notice warning">This was asked before. A second code gives away as much again.</p>
        )}
      </div>
      <Segmented
        label="Kind"
        value={kind}
        options={KINDS}
        onChange={(chosen) => useDraft.setState({ kind: chosen })}
      />
      {kind === 'number' && (
        <div className="side-by-side">
          <Field field="low" label="From" problems={problems} />
          <Field field="high" label="To" problems={problems} />
          <Field field="step" label="Step" inputMode="decimal" placeholder="any" problems={problems} />
          <Field field="unit" label="Unit" problems={problems} />
        </div>
      )}
    </>
  );
}

export function Setup({ onOpenFile }: { onOpenFile: () => void }): ReactNode {
  const draft = useDraft();
  const asked = usePoll(({ polls }) => polls.length);
  const { route } = useRoutes();
  const [question, settings, way] = [draft.question.trim(), readSettings(draft), readRoute(draft, route)];
  const problems = {
    ...(question
      ? lengthProblems('question', question, LONGEST.question)
      : { question: 'Write a question.' }),
    ...settings.problems,
    ...way.problems,
  };
  const problem = Object.values(problems).at(0);

  // A start waits for the server to say what it offers, and for the rehearsal to choose the reports.
  const [best, setBest] = useState<PollMechanism>();
  const [isStarting, setIsStarting] = useState(false);
  if (isStarting && problem) setIsStarting(false);
  const isServed = useHosts(({ served }) => served !== undefined);
  const mechanism = settings.options.mechanism ?? (draft.reports === 'best' ? best : draft.reports);
  const start = useEffectEvent(() => {
    const poll = { ...createPoll({ question, ...settings.options, mechanism, ...way.back }), ...way.back };
    if (route === 'inbox' && poll.inbox) chooseHost('inbox', poll.inbox);
    addPolls({ polls: [{ poll, codes: [], guess: [], stage: 'invite' }], shown: 0 });
  });
  const isReady = isStarting && isServed && mechanism !== undefined;
  useEffect(() => void (isReady && start()), [isReady]);

  return (
    <>
      <h2 className="headline">
        {asked > 0 ? `Question ${asked + 1}` : 'Ask your class a question that nobody has to answer openly'}
      </h2>
      <div className="poll-setup">
        <form
          className="stack"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            setIsStarting(true);
          }}
        >
          <Question problems={problems} />
          <div className="crowd">
            <Field field="expected" label="Class size" inputMode="numeric" problems={problems} />
            <Slider
              label="Privacy loss ε"
              term="epsilon"
              value={draft.epsilon}
              steps={EPSILONS}
              ends={['more private', 'more accurate']}
              onChange={(epsilon) => useDraft.setState({ epsilon })}
            />
          </div>
          <div className="small-print">
            <Inference epsilon={draft.epsilon} reader="teacher" />
            <Caution reader="teacher" />
          </div>
          <WayBack problems={problems} />
          <p className="problem" id="poll-problem" role="alert">
            {problem}
          </p>
          <div className="actions">
            <button className="primary" disabled={problem !== undefined}>
              {isStarting ? 'Rehearsing…' : 'Start the poll'}
            </button>
            {asked > 0 ? (
              <button type="button" className="quiet" onClick={() => usePoll.setState({ isAsking: false })}>
                Back
              </button>
            ) : (
              <button type="button" className="quiet" onClick={onOpenFile}>
                Open a saved poll
              </button>
            )}
          </div>
          <AddressField />
          <Limits hasInbox={route === 'own' || route === 'inbox'} />
        </form>
        <Recovery part="The rehearsal">
          <RehearsalFigure
            options={Object.keys(settings.problems).length === 0 ? settings.options : undefined}
            onBest={setBest}
          />
        </Recovery>
      </div>
    </>
  );
}
