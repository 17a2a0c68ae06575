import { useEffect, useEffectEvent } from 'react';

const TURNS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

/** A presenter's clicker sends Page Down and Page Up. They turn the page, and leave alone a control that has the focus. */
export function useClicker(isOn: boolean, onTurn: (turn: number) => void): void {
  const turnBy = useEffectEvent(onTurn);
  useEffect(() => {
    if (!isOn) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      const turn = TURNS[event.key];
      const target = event.target instanceof Element ? event.target : document.body;
      if (!turn || event.altKey || event.ctrlKey || event.metaKey || target.closest('dialog')) return;
      // Off a control, the key may still scroll the post around an embed.
      if (parent === window || target.matches('input, select')) event.preventDefault();
      turnBy(turn);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [isOn]);
}
