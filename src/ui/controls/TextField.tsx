import { type InputHTMLAttributes, type ReactNode, useId } from 'react';

interface TextFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  /** Why the text is refused, if it is. */
  problem?: string;
}

/** A labelled field with its problem under it. Numbers are typed here too, since a number field drops a decimal comma. */
export function TextField({ label, problem, ...attributes }: TextFieldProps): ReactNode {
  const id = useId();
  const problemId = `${id}-problem`;
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
        {...attributes}
      />
      {problem && (
        <p className="hint problem" id={problemId} role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
