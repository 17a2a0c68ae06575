import { useSyncExternalStore } from 'react';
import { activeLanguage } from '../../i18n/catalogue.ts';

const CHART_TYPE = 13;
/** Large, since some systems round each small letter's width. The charts' styles turn that off. */
const MEASURED_TYPE = 200;
const MOST_KEPT = 5000;

/** The page's own fonts, unless a family is named. */
let chosen: { family?: string; smallest: number } = { smallest: 10 };
let ruler: CanvasRenderingContext2D | null | undefined;
let fontsLoaded = 0;
const families: Record<string, string> = {};
const widths = new Map<string, number>();

/** Where there is no canvas, as on a server. */
const guessedWidth = (text: string): number =>
  (text.length + (text.match(/[\u2e80-\uffef]/g)?.length ?? 0)) * 6.4;

/** Kept, since asking for a style in the middle of a drag would make the browser work them all out. */
const familyOf = (face: string): string =>
  (families[activeLanguage() + face] ||= getComputedStyle(document.documentElement).getPropertyValue(
    `--${face}`,
  ));

/** How wide a label is, by default in the charts' type. */
export function textWidth(text: string, { size = CHART_TYPE, isBold = false, face = 'sans' } = {}): number {
  if (typeof document !== 'undefined') ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return (guessedWidth(text) * size) / CHART_TYPE;
  const font = `${isBold ? 600 : 400} ${MEASURED_TYPE}px ${chosen.family ?? familyOf(face)}`;
  const key = font + text;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_KEPT) widths.clear();
    ruler.font = font;
    widths.set(key, (width = ruler.measureText(text).width));
  }
  return (width * size) / MEASURED_TYPE;
}

/** The size below which a label is cut, not shrunk. */
export const smallestType = (): number => chosen.smallest;

/** Lays labels out for another font, for as long as `draw` takes. */
export function inType(type: typeof chosen, draw: () => void): void {
  const usual = chosen;
  chosen = type;
  try {
    draw();
  } finally {
    chosen = usual;
  }
}

function forgetWidths(): void {
  widths.clear();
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
