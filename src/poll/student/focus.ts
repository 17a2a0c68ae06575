/** Each step replaces the button that led to it, so a keyboard or a screen reader goes on from the new one. */
export function takeFocus(step: HTMLElement | null): void {
  step?.focus({ preventScroll: true });
}
