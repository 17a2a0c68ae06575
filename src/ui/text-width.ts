import { useSyncExternalStore } from 'react';

const CHART_TYPE = 13;
const MOST_KEPT = 5000;

let ruler: CanvasRenderingContext2D | null | undefined;
let family: string | undefined;
let fontsLoaded = 0;
const widths = new Map<string, number>();

/** Where there is no canvas, as on a server. */
const guessedWidth = (text: string): number =>
  (text.length + (text.match(/[\u2e80-\uffef]/g)?.length ?? 0)) * 6.4;

/** How wide a label is, by default in the charts' type. */
export function textWidth(text: string, { size = CHART_TYPE, isBold = false } = {}): number {
  if (typeof document !== 'undefined') ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return (guessedWidth(text) * size) / CHART_TYPE;
  family ||= getComputedStyle(document.documentElement).getPropertyValue('--sans');
  const font = `${isBold ? 600 : 400} ${size}px ${family}`;
  const known = widths.get(font + text);
  if (known !== undefined) return known;
  if (widths.size > MOST_KEPT) widths.clear();
  ruler.font = font;
  const { width } = ruler.measureText(text);
  widths.set(font + text, width);
  return width;
}

export function forgetWidths(): void {
  widths.clear();
  family = undefined;
  fontsLoaded++;
}

function onFonts(notify: () => void): () => void {
  document.fonts.addEventListener('loadingdone', notify);
  return () => document.fonts.removeEventListener('loadingdone', notify);
}

if (typeof document !== 'undefined') onFonts(forgetWidths);

/** Draws a chart again when a font arrives, since its labels were measured in another. */
export function useFonts(): void {
  const version = (): number => fontsLoaded;
  useSyncExternalStore(onFonts, version, version);
}

/** A text cut short with “…” if it is wider than `room`. */
export function shortened(text: string, room: number, type?: Parameters<typeof textWidth>[1]): string {
  if (textWidth(text, type) <= room) return text;
  const letters = [...text];
  while (letters.length > 1 && textWidth(`${letters.join('')}…`, type) > room) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}
