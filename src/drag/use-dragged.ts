import { useState } from 'react';
import { useIsDragging } from './store.ts';

/** What a knob shows. In a drag that is where it was put, since the settings come back a frame late. */
export function useDragged<Value>(value: Value): { shown: Value; put: (value: Value) => void } {
  const [dragged, setDragged] = useState<Value>();
  const isDragging = useIsDragging();
  if (!isDragging && dragged !== undefined) setDragged(undefined);
  return { shown: dragged ?? value, put: (next) => isDragging && setDragged(next) };
}
