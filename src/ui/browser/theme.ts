import { useLayoutEffect } from 'react';
import { METHOD_IDS, type MethodId, METHODS } from '../../ldp/methods.ts';
import { useMedia } from './use-media.ts';

export const methodColour = (method: MethodId): string => `var(--${method})`;

/** Gives an element and all inside it a theme, with each method's colour as a CSS variable. */
export function applyTheme(element: HTMLElement, isDark: boolean): void {
  element.dataset.theme = isDark ? 'dark' : 'light';
  for (const id of METHOD_IDS) element.style.setProperty(`--${id}`, METHODS[id].colour[isDark ? 1 : 0]);
}

/** Applies the theme to the document. */
export function useTheme(theme: 'auto' | 'light' | 'dark'): void {
  const prefersDark = useMedia('(prefers-color-scheme: dark)');
  const isDark = theme === 'auto' ? prefersDark : theme === 'dark';
  useLayoutEffect(() => applyTheme(document.documentElement, isDark), [isDark]);
}
