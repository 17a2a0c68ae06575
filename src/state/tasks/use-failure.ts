import { useCallback, useState } from 'react';

/** Hands an error from outside rendering to the nearest `Recovery`, which says so in the part's own place. */
export function useFailure(): (error: unknown) => void {
  const [failure, setFailure] = useState<Error>();
  if (failure) throw failure;
  return useCallback((error) => setFailure(error instanceof Error ? error : new Error(String(error))), []);
}
