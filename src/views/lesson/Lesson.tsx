import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { writeHash } from '../../state/link.ts';
import type { Scope } from '../scope.ts';
import LessonStep from './LessonStep.tsx';
import { Presentation } from './Presentation.tsx';
import { STEPS } from './steps.ts';

const TURNS: Record<string, number | undefined> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

export default function Lesson(scope: Scope): ReactNode {
  const { settings, update } = scope;
  const { step, present } = settings;
  const root = useRef<HTMLDivElement>(null);
  const hashOf = (number: number): string => writeHash({ ...settings, step: number, try: '' });

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const turn = TURNS[event.key];
    const isClicker = event.key.startsWith('Page');
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented || target.closest('dialog'))
      return;
    if (present && event.key === 'Escape') update({ present: false });
    // Arrows belong to the control that has the focus. A clicker's keys turn the page wherever the focus is.
    if (!turn || (isClicker ? !present : target.matches('input, select, [role=region]'))) return;
    event.preventDefault();
    if (STEPS[step - 1 + turn]) update({ step: step + turn, try: '' });
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  const lastStep = useRef(step);
  useEffect(() => {
    if (lastStep.current === step) return;
    lastStep.current = step;
    root.current?.querySelector<HTMLElement>('.step > h2')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [step]);

  const [previous, next] = [STEPS[step - 2], STEPS[step]];
  return (
    <Presentation isOn={present}>
      <div className="lesson" ref={root}>
        <nav className="step-list" aria-label="Steps">
          <ol>
            {STEPS.map(({ title }, i) => (
              <li key={title}>
                <a
                  href={hashOf(i + 1)}
                  title={title}
                  aria-label={`${i + 1}: ${title}`}
                  aria-current={i + 1 === step ? 'step' : undefined}
                >
                  {i + 1}
                </a>
              </li>
            ))}
          </ol>
          <button type="button" className="quiet" onClick={() => update({ present: !present })}>
            {present ? 'Stop presenting' : 'Present'}
          </button>
        </nav>
        <LessonStep {...scope} />
        <nav className="turns" aria-label="Previous and next step">
          {previous && (
            <a className="button" href={hashOf(step - 1)}>
              Back
            </a>
          )}
          <a
            className="button primary"
            href={next ? hashOf(step + 1) : writeHash({ ...settings, view: 'tradeoffs', present: false })}
          >
            {next ? `Next: ${next.title}` : 'Finish: compare all methods'}
          </a>
        </nav>
      </div>
    </Presentation>
  );
}
