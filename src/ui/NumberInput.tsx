import { type ReactNode, useId, useState } from 'react';
import type { Range } from '../ldp/check.ts';

interface NumberInputProps {
  label: string;
  value: number;
  range: Range;
  whole?: boolean;
  onChange: (value: number) => void;
}

/** Takes a number once it is typed in full, and says why when it cannot. */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { label, value, range, whole, onChange } = props;
  const { min, max } = range;
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const typed = draft?.trim() ? Number(draft) : NaN;
  const isValid = typed >= min && typed <= max && (!whole || Number.isInteger(typed));
  const isWrong = draft !== undefined && !isValid;
  const commit = (): void => {
    if (isValid) onChange(typed);
    setDraft(undefined);
  };
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="number"
        step={whole ? 1 : 'any'}
        value={draft ?? value}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? `${id}-problem` : undefined}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && isValid && commit()}
      />
      {isWrong && (
        <p className="hint problem" id={`${id}-problem`} role="alert">
          Enter a {whole && 'whole '}number from {min.toLocaleString('en')} to {max.toLocaleString('en')}.
        </p>
      )}
    </div>
  );
}
