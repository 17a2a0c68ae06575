import { type CSSProperties, type ReactNode, useId } from 'react';
import { indexOfMinimum } from '../ldp/arrays.ts';

interface SliderProps {
  label: ReactNode;
  value: number;
  /** The values that the thumb stops at, evenly spaced along the track. */
  steps: number[];
  onChange: (value: number) => void;
  format?: (value: number) => string;
  hint?: ReactNode;
  /** A small control beside the value. */
  extra?: ReactNode;
}

export function Slider({
  label,
  value,
  steps,
  onChange,
  format = String,
  hint,
  extra,
}: SliderProps): ReactNode {
  const id = useId();
  const index = indexOfMinimum(steps.map((step) => Math.abs(step - value)));
  const filled = { '--filled': `${(100 * index) / Math.max(1, steps.length - 1)}%` } as CSSProperties;
  return (
    <div className="control slider">
      <div className="control-head">
        <label htmlFor={id}>{label}</label>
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
        aria-valuetext={format(value)}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(steps[event.target.valueAsNumber])}
      />
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
