import { type CSSProperties, type ReactNode, useId } from 'react';
import { exactly } from '../../i18n/numbers.ts';
import { startDrag, useDragged } from '../figure/use-held.ts';
import type { TermId } from '../text/glossary.ts';
import { nearestStep } from './slider-stops.ts';
import { Term } from '../text/Term.tsx';

interface SliderProps {
  label: string;
  /** Makes the label explain itself. */
  term?: TermId;
  value: number;
  /** The values that the thumb stops at, evenly spaced along the track. */
  steps: number[];
  onChange: (value: number) => void;
  format?: (value: number) => string;
  /** What each end of the track means. */
  ends?: [low: string, high: string];
  /** A small control beside the value. */
  extra?: ReactNode;
}

export function Slider(props: SliderProps): ReactNode {
  const { label, term, steps, onChange, format = exactly, ends, extra } = props;
  const id = useId();
  const [value, put] = useDragged(props.value);
  const index = nearestStep(steps, value);
  const filled = { '--filled': `${(100 * index) / Math.max(1, steps.length - 1)}%` } as CSSProperties;
  return (
    <div className="control slider">
      <div className="control-head">
        {term ? <Term id={term}>{label}</Term> : <label htmlFor={id}>{label}</label>}
        {extra}
        <span className="value" aria-hidden="true">
          {format(value)}
        </span>
      </div>
      <input
        id={id}
        type="range"
        min={0}
        max={steps.length - 1}
        value={index}
        style={filled}
        aria-label={term && label}
        aria-valuetext={format(value)}
        onPointerDown={startDrag}
        onChange={({ target }) => {
          put(steps[target.valueAsNumber]);
          onChange(steps[target.valueAsNumber]);
        }}
      />
      {ends && (
        <p className="ends hint">
          <span>{ends[0]}</span> <span>{ends[1]}</span>
        </p>
      )}
    </div>
  );
}
