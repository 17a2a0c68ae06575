import { type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react';
import { Magnification } from '../../ui/Measured.tsx';

/** Every step fits a screen of this size at ordinary type, and is enlarged from there. */
const STAGE = { width: 1000, height: 640 };

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

export function Presentation({ isOn, children }: { isOn: boolean; children: ReactNode }): ReactNode {
  const fit = useSyncExternalStore(onResize, () =>
    Math.max(1, Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height)),
  );
  useLayoutEffect(() => {
    if (!isOn) return;
    const root = document.documentElement;
    root.classList.add('presenting');
    root.style.fontSize = `${100 * fit}%`;
    return () => {
      root.classList.remove('presenting');
      root.style.removeProperty('font-size');
    };
  }, [isOn, fit]);
  // Charts have the smallest type on the page, so they grow a little more than the prose.
  return <Magnification value={isOn ? 1.05 * fit : 1}>{children}</Magnification>;
}
