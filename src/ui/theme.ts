import { useLayoutEffect } from 'react';
import { METHOD_IDS, type MethodId, METHODS } from '../ldp/methods.ts';
import { useMedia } from './use-media.ts';

export const methodColour = (method: MethodId): string => `var(--${method})`;

/** Applies the theme to the document, with each method's colour as a CSS variable. Returns whether it is dark. */
export function useTheme(theme: 'auto' | 'light' | 'dark'): boolean {
  const prefersDark = useMedia('(prefers-color-scheme: dark)');
  const isDark = theme === 'auto' ? prefersDark : theme === 'dark';
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = isDark ? 'dark' : 'light';
    for (const id of METHOD_IDS) root.style.setProperty(`--${id}`, METHODS[id].colour[isDark ? 1 : 0]);
  }, [isDark]);
  return isDark;
}
