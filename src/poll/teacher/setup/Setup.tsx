import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { LANGUAGES } from '../../../i18n/languages.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { createPoll } from '../../../ldp/poll/create.ts';
import { LONGEST, type PollMechanism } from '../../../ldp/poll/poll.ts';
import { chooseHost, useHosts } from '../lecture/hosts.ts';
import { addPolls, usePoll } from '../lecture/store.ts';
import { Segmented, Select } from '../../../ui/choices.tsx';
import { Caution, Inference, Limits } from '../../shared/protection.tsx';
import { Recovery } from '../../../ui/Recovery.tsx';
import { Slider } from '../../../ui/Slider.tsx';
import { linearSteps } from '../../../ui/steps.ts';
import { AddressField } from './address.tsx';
import {
  type Draft,
  lengthProblems,
  offer,
  type Problems,
  readRoute,
  readSettings,
  reword,
  translateOffer,
  useDraft,
} from './draft.ts';
import { Field } from './Field.tsx';
import { READY_QUESTIONS, wasAsked } from './ready-questions.ts';
import { RehearsalFigure } from './RehearsalFigure.tsx';
import { useRoutes, WayBack } from './WayBack.tsx';

const KINDS = { number: msg('A number'), scale: msg('1 to 5'), coin: msg('Yes or no') };
const EPSILONS = linearSteps(0.25, 6, 0.25);

function Question({ problems }: { problems: Problems }): ReactNode {
  const { question, kind } = useDraft();
  const isRepeated = usePoll(({ polls }) =>
    wasAsked(
      question.trim(),
      polls.map(({ poll }) => poll),
    ),
  );
  return (
    <>
      <div>
        <Field
          field="question"
          onChange={({ target }) => reword(target.value)}
          label={t('Question')}
          problems={problems}
          dir="auto"
        />
        <div className="ready hint" role="group" aria-label={t('Ready questions')}>
          {t('Try', {}, 'before a list of ready questions')}
          {READY_QUESTIONS.map((ready, i) => (
            <button key={i} type="button" className="link" onClick={() => offer(ready)}>
              {ready.name()}
            </button>
          ))}
        </div>
        {isRepeated && (
          <p className="notice warning">
            {t('This was asked before. A second code gives away as much again.')}
          </p>
        )}
      </div>
      <Segmented
        label={t('Kind')}
        value={kind}
        options={KINDS}
        onChange={(chosen) => useDraft.setState({ kind: chosen })}
      />
      {kind === 'number' && (
        <div className="side-by-side">
          <Field field="low" label={t('From', {}, 'the lowest answer')} problems={problems} />
          <Field field="high" label={t('To', {}, 'the highest answer')} problems={problems} />
          <Field
            field="step"
            label={t('Step', {}, 'between answers')}
            inputMode="decimal"
            placeholder={t('any', {}, 'step between answers')}
            problems={problems}
          />
          <Field field="unit" label={t('Unit')} problems={problems} />
        </div>
      )}
    </>
  );
}

function MoreOptions(): ReactNode {
  const lang = useDraft((draft) => draft.lang);
  // A choice that is carried over from the last question must not go unseen.
  const [startsOpen] = useState(lang !== '');
  return (
    <details className="fold" open={startsOpen}>
      <summary>{t('More options')}</summary>
      <Select<Draft['lang']>
        label={t('Students’ language')}
        value={lang}
        options={{ '': t('Each student’s own'), ...LANGUAGES }}
        onChange={(chosen) => useDraft.setState({ lang: chosen })}
      />
    </details>
  );
}

export function Setup({ onOpenFile }: { onOpenFile: () => void }): ReactNode {
  const draft = useDraft();
  // A change of language mounts the form again.
  useLayoutEffect(translateOffer, []);
  const asked = usePoll(({ polls }) => polls.length);
  const { route } = useRoutes();
  const [question, settings, way] = [draft.question.trim(), readSettings(draft), readRoute(draft, route)];
  const problems = {
    ...(question
      ? lengthProblems('question', question, LONGEST.question)
      : { question: t('Write a question.') }),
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
    const poll = {
      ...createPoll({ question, ...settings.options, mechanism, ...way.back }),
      ...way.back,
      ...(draft.lang && { lang: draft.lang }),
    };
    if (route === 'inbox' && poll.inbox) chooseHost('inbox', poll.inbox);
    addPolls({ polls: [{ poll, codes: [], guess: [], stage: 'invite' }], shown: 0 });
  });
  const isReady = isStarting && isServed && mechanism !== undefined;
  useEffect(() => void (isReady && start()), [isReady]);

  return (
    <>
      <h2 className="headline">
        {asked > 0
          ? t('Question {number}', { number: asked + 1 })
          : t('Ask your class a question that nobody has to answer openly')}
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
            <Field field="expected" label={t('Class size')} inputMode="numeric" problems={problems} />
            <Slider
              label={t('Privacy loss ε')}
              term="epsilon"
              value={draft.epsilon}
              steps={EPSILONS}
              ends={[t('more private'), t('more accurate')]}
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
              {isStarting ? t('Rehearsing…') : t('Start the poll')}
            </button>
            {asked > 0 ? (
              <button type="button" className="quiet" onClick={() => usePoll.setState({ isAsking: false })}>
                {t('Back', {}, 'to the last question')}
              </button>
            ) : (
              <button type="button" className="quiet" onClick={onOpenFile}>
                {t('Open a saved poll')}
              </button>
            )}
          </div>
          <AddressField />
          <MoreOptions />
          <Limits hasInbox={route === 'own' || route === 'inbox'} />
        </form>
        <Recovery part={t('Rehearsal')}>
          <RehearsalFigure
            options={Object.keys(settings.problems).length === 0 ? settings.options : undefined}
            onBest={setBest}
          />
        </Recovery>
      </div>
    </>
  );
}
