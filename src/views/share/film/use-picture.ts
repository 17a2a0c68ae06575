import { useEffect, useState } from 'react';
import type { Settings } from '../../../settings/settings.ts';
import { useStable } from '../../../state/tasks/use-stable.ts';
import type { Picture } from './make-picture.ts';
import type { Script } from './scripts.ts';

interface Making {
  /** From 0 to 1, while it is being made. */
  progress?: number;
  picture?: Picture & { url: string };
  error?: Error;
}

/** Work starts after a pause in typing. */
const PAUSE_MILLISECONDS = 300;

/** Makes the picture that the settings and script describe, and starts again when they change. */
export function usePicture(
  settings: Settings,
  script: Script,
): Making & { cancel: () => void; restart: () => void } {
  const [attempt, setAttempt] = useState(0);
  const job = useStable({ settings, script, attempt });
  const [cancelled, setCancelled] = useState<typeof job>();
  const [state, setState] = useState<{ job: typeof job; making: Making }>();
  const isCancelled = cancelled === job;

  useEffect(() => {
    if (!job || isCancelled) return;
    const stop = new AbortController();
    const { signal } = stop;
    const report = (making: Making): void => void (signal.aborted || setState({ job, making }));
    const make = async (): Promise<void> => {
      // It brings the fonts of a picture, which someone who wants only a link should not wait for.
      const { makePicture } = await import('./make-picture.ts');
      const picture = await makePicture({ ...job, signal, onProgress: (progress) => report({ progress }) });
      signal.throwIfAborted();
      const url = URL.createObjectURL(picture.file);
      signal.addEventListener('abort', () => URL.revokeObjectURL(url));
      report({ picture: { ...picture, url } });
    };
    const timer = setTimeout(
      () => void make().catch((error: Error) => report({ error })),
      PAUSE_MILLISECONDS,
    );
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [job, isCancelled]);

  return {
    ...(isCancelled ? {} : state?.job === job ? state?.making : { progress: 0 }),
    cancel: () => setCancelled(job),
    restart: () => setAttempt(attempt + 1),
  };
}
