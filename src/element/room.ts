import type { KeyTexts } from './messages.ts';

/** In pixels, an embed is about `fixed + text / width` tall, since its text wraps. Some rearrange from a width on. */
type Size = [fixed: number, text: number, wide?: [from: number, fixed: number]];

/** Measured in English. A chart stretches to make up the difference, so these need only be close. */
const SIZES: Record<string, Size | undefined> = {
  collection: [570, 27_000, [661, 445]],
  cdf: [435, 58_000],
  coefficients: [405, 28_000],
  'error-vs-j': [495, 21_000],
  ranking: [395, 39_000],
  'error-vs-eps': [430, 31_000],
  'error-vs-n': [425, 43_000],
  'error-map': [515, 33_000],
  combs: [550, 53_000, [661, 310]],
  planner: [690, 150_000],
  lesson: [600, 190_000, [900, 440]],
};

/** The planner's chart is this much shorter where it finds the error. */
const PLANNER_CHART = 220;
const CONTROL = { width: 150, height: 50, above: 26 };
const BETWEEN_FIGURES = 10;
const TEXT_LENGTH: Record<string, number | undefined> = { es: 1.15 };
const NARROWEST = 240;

const listOf = (text?: string | null): string[] => [...new Set(text ? text.split(',') : [])];

/** The height to keep for an embed with these keys, before any of it has loaded. */
export function roomFor({ embed, controls, lang, solve }: KeyTexts, available: number): number {
  const width = Math.max(NARROWEST, available);
  const ids = listOf(embed);
  let room = BETWEEN_FIGURES * (ids.length - 1);
  for (const id of ids) {
    const [fixed, text, wide] = SIZES[id] ?? [0, 0];
    room += (wide && width >= wide[0] ? wide[1] : fixed) + ((TEXT_LENGTH[lang ?? ''] ?? 1) * text) / width;
    if (id === 'planner' && solve === 'error') room -= PLANNER_CHART;
  }
  const rows = ids.includes('lesson') ? 0 : Math.ceil((listOf(controls).length * CONTROL.width) / width);
  return Math.round(room + (rows && CONTROL.above + rows * CONTROL.height)) || 0;
}
