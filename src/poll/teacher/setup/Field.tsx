import { type InputHTMLAttributes, type ReactNode, useId } from 'react';
import { type Draft, type Problems, useDraft } from './draft.ts';

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  field: keyof Draft;
  label: string;
  problems: Problems;
}

/** One text of the set-up form. Numbers are texts too, since a number field drops a decimal comma. */
export function Field({ field, label, problems, ...attributes }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={useDraft((draft) => draft[field])}
        aria-invalid={field in problems}
        aria-describedby={field in problems ? 'poll-problem' : undefined}
        onChange={({ target }) => useDraft.setState({ [field]: target.value })}
        {...attributes}
      />
    </div>
  );
}

/** The first of a form's faults, which its fields point to. */
export function Problem({ problems }: { problems: Problems }): ReactNode {
  return (
    <p className="problem" id="poll-problem" role="alert">
      {Object.values(problems).at(0)}
    </p>
  );
}
