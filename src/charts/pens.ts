import { type MethodId, METHODS } from '../ldp/methods.ts';
import { methodColour } from '../ui/theme.ts';

/** How a line is drawn and named, the same in every figure. */
export interface Pen {
  label: string;
  colour: string;
  dash?: string;
}

export const TRUTH: Pen = { label: 'Truth', colour: 'var(--ink)' };

export function penOf(method: MethodId): Pen {
  return {
    label: METHODS[method].label,
    colour: methodColour(method),
    dash: METHODS[method].dash || undefined,
  };
}
