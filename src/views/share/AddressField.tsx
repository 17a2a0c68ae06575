import type { ReactNode } from 'react';
import { create } from 'zustand';

/** What the author typed. It outlasts the dialog, since a post has several figures. */
export const useAddresses = create(() => ({ site: '', file: '' }));

interface AddressFieldProps {
  of: 'site' | 'file';
  label: string;
  example: string;
  /** What is wrong with the typed address, if anything. */
  problem?: string;
}

export function AddressField({ of, label, example, problem }: AddressFieldProps): ReactNode {
  const typed = useAddresses((addresses) => addresses[of]);
  return (
    <label className="control">
      <span className="hint">{label}</span>
      <input
        type="text"
        inputMode="url"
        autoCapitalize="none"
        spellCheck={false}
        placeholder={example}
        value={typed}
        onChange={(event) => useAddresses.setState({ [of]: event.target.value })}
      />
      {typed.trim() && problem && (
        <span className="hint problem" role="alert">
          {problem}
        </span>
      )}
    </label>
  );
}
