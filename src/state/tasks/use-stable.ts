import { useMemo } from 'react';
import { keyOf } from '../../worker/keys.ts';

/** The same object for as long as its content stays equal. */
export function useStable<Value>(value: Value): Value {
  const key = keyOf(value);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the value's whole content
  return useMemo(() => value, [key]);
}
