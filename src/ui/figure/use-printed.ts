import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** A print shows what is out of sight too, and is laid out as soon as its event has passed. */
export function useIsPrinted(): boolean {
  const [isPrinted, setIsPrinted] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setIsPrinted(true)), { signal });
    addEventListener('afterprint', () => setIsPrinted(false), { signal });
    return () => listening.abort();
  }, []);
  return isPrinted;
}
