import { type ReactNode, useId } from 'react';
import { exactly } from '../../i18n/numbers.ts';
import { startDrag } from '../../drag/pointer.ts';
import type { TermId } from '../text/glossary.ts';
import { Term } from '../text/Term.tsx';
import { useThumb } from './use-thumb.ts';

interface SliderProps {
  label: string;
  /** Tells the rest of the page which slider is dragged. */
  dragName?: string;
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
  const { label, term, value, steps, onChange, format = exactly, ends, extra } = props;
  const id = useId();
  const dragName = props.dragName ?? id;
  const { inputRef, trackRef, readoutRef } = useThumb({ dragName, value, steps, format, onChange });
  return (
    <div className="control slider">
      <div className="control-head">
        {term ? <Term id={term}>{label}</Term> : <label htmlFor={id}>{label}</label>}
        {extra}
        <span className="value" aria-hidden="true" ref={readoutRef} />
      </div>
      <div className="track" ref={trackRef} />
      <input
        id={id}
        ref={inputRef}
        type="range"
        min={0}
        max={steps.length - 1}
        aria-label={term && label}
        onPointerDown={() => startDrag(dragName)}
      />
      {ends && (
        <p className="ends hint">
          <span>{ends[0]}</span> <span>{ends[1]}</span>
        </p>
      )}
    </div>
  );
}
