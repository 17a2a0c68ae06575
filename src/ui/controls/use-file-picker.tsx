import { type ReactNode, useRef } from 'react';

/** A hidden input, which must stay on the page, and the function that opens it. */
export function useFilePicker(
  receive: (...files: File[]) => void,
  { multiple = false } = {},
): [input: ReactNode, open: () => void] {
  const picker = useRef<HTMLInputElement>(null);
  const input = (
    <input
      ref={picker}
      type="file"
      hidden
      multiple={multiple}
      onChange={({ target }) => {
        if (target.files?.length) receive(...target.files);
        // Or the same file could not be chosen twice.
        target.value = '';
      }}
    />
  );
  return [input, () => picker.current?.click()];
}
