import { type ReactNode, useContext, useEffect, useEffectEvent, useRef, useState } from 'react';
import { writeHash } from '../../state/link.ts';
import { Filling } from '../../ui/surroundings.ts';
import { useClicker } from '../../ui/use-clicker.ts';
import { NOT_FILLING } from '../use-filling.ts';
import type { ViewProps } from '../view-props.ts';
import LessonStep from './LessonStep.tsx';
import { STEPS } from './steps.ts';

const TURNS: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1 };

export default function Lesson(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const { step, present } = settings;
  const root = useRef<HTMLDivElement>(null);
  const filling = useContext(Filling);
  const [showsNotes, setShowsNotes] = useState(false);
  const hashOf = (number: number): string => writeHash({ ...settings, step: number, try: '' });

  const turnBy = (turn: number): void =>
    void (STEPS[step - 1 + turn] && update({ step: step + turn, try: '' }));
  useClicker(present, turnBy);
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const turn = TURNS[event.key];
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented || target.closest('dialog'))
      return;
    if (present && event.key.toLowerCase() === 'n') setShowsNotes(!showsNotes);
    // Arrows belong to the control that has the focus.
    if (!turn || target.matches('input, select, [role=region]')) return;
    event.preventDefault();
    turnBy(turn);
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  const lastStep = useRef(step);
  useEffect(() => {
    // On a phone the list of steps scrolls sideways.
    const link = root.current?.querySelector<HTMLElement>('[aria-current=step]');
    const list = link?.closest('ol');
    if (link && list) list.scrollLeft = link.offsetLeft - (list.clientWidth - link.offsetWidth) / 2;
    if (lastStep.current === step) return;
    lastStep.current = step;
    root.current?.querySelector<HTMLElement>('.step > h2')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [step]);

  const [previous, next] = [STEPS[step - 2], STEPS[step]];
  if (present) {
    return (
      <div className={showsNotes ? 'lesson slide with-notes' : 'lesson slide'} ref={root}>
        <nav className="leave" aria-label="Slides">
          <button
            type="button"
            className="quiet"
            aria-label="Previous step"
            disabled={!previous}
            onClick={() => update({ step: step - 1, try: '' })}
          >
            ←
          </button>
          <span aria-current="step">{step}</span>
          <button
            type="button"
            className="quiet"
            aria-label="Next step"
            disabled={!next}
            onClick={() => update({ step: step + 1, try: '' })}
          >
            →
          </button>
          <button
            type="button"
            className="quiet"
            aria-expanded={showsNotes}
            aria-keyshortcuts="N"
            onClick={() => setShowsNotes(!showsNotes)}
          >
            Notes
          </button>
          <button type="button" className="quiet" onClick={() => update(NOT_FILLING)}>
            Exit
          </button>
        </nav>
        <LessonStep {...props} />
      </div>
    );
  }
  return (
    <div className="lesson" ref={root}>
      <nav className="step-list" aria-label="Steps">
        <ol>
          {STEPS.map(({ name, title }, i) => (
            <li key={name}>
              <a href={hashOf(i + 1)} title={title} aria-current={i + 1 === step ? 'step' : undefined}>
                <b>{i + 1}</b> {name}
              </a>
            </li>
          ))}
        </ol>
        <button type="button" onClick={() => filling.start?.('lesson')}>
          Present
        </button>
      </nav>
      <LessonStep {...props} />
      <nav className="turns" aria-label="Previous and next step">
        {previous && (
          <a className="button" href={hashOf(step - 1)}>
            Back
          </a>
        )}
        <a
          className="button primary"
          href={next ? hashOf(step + 1) : writeHash({ ...settings, view: 'tradeoffs' })}
        >
          {next ? `Next: ${next.title}` : 'Finish: compare all methods'}
        </a>
      </nav>
    </div>
  );
}
