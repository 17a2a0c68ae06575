import type { InputHTMLAttributes, ReactNode } from 'react';
import { TextField } from '../../../ui/controls/TextField.tsx';
import { type Draft, type Problems, useDraft } from './draft.ts';

interface FieldProps extends InputHTMLAttributes<HTMLInputElement> {
  field: keyof Draft;
  label: string;
  problems: Problems;
}

/** One text of the set-up form. Its problem is told once, under the whole form. */
export function Field({ field, label, problems, ...attributes }: FieldProps): ReactNode {
  return (
    <TextField
      label={label}
      value={useDraft((draft) => draft[field])}
      // A teacher may want an earlier question offered again.
      autoComplete={undefined}
      aria-invalid={field in problems}
      aria-describedby={field in problems ? 'poll-problem' : undefined}
      onChange={({ target }) => useDraft.setState({ [field]: target.value })}
      {...attributes}
    />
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
