import { methodLabel } from '../i18n/methods.ts';
import { t } from '../i18n/translate.ts';
import { type MethodId, METHODS } from '../ldp/methods.ts';
import { methodColour } from '../ui/browser/theme.ts';

/** How a line is drawn and named, the same in every figure. */
export interface Pen {
  label: string;
  colour: string;
  dash?: string;
  /** Which symbol its points have in print, where colour may be lost. */
  mark?: number;
}

export const TRUTH: Pen = {
  get label() {
    return t('Truth');
  },
  colour: 'var(--truth, var(--ink))',
};

export function penOf(method: MethodId): Pen {
  return {
    label: methodLabel(method),
    colour: methodColour(method),
    dash: METHODS[method].dash || undefined,
  };
}
