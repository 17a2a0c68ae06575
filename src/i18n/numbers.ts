import { activeLocale } from './catalogue.ts';

const made = new Map<string, Intl.NumberFormat>();
/** A drag writes the same ticks and stops again in every frame. */
const written = new Map<string, string>();
const MOST_WRITTEN = 1000;

let isPlain = false;

export const isOneNotation = (): boolean => isPlain;

/** Makes something with a decimal point and ISO dates in every language, as a CSV needs, even inside its labels. */
export function inOneNotation<Made>(make: () => Made): Made {
  isPlain = true;
  try {
    return make();
  } finally {
    isPlain = false;
  }
}

/** In the page's notation, with a real minus. Making a formatter costs far more than using one, so each is kept. */
export function formatWith(value: number, options: Intl.NumberFormatOptions): string {
  const locale = isPlain ? 'en' : activeLocale();
  const key = locale + JSON.stringify(options);
  const known = written.get(key + value);
  if (known !== undefined) return known;
  const formatter = made.get(key) ?? new Intl.NumberFormat(locale, options);
  made.set(key, formatter);
  // Adding 0 turns −0 into 0.
  const text = formatter.format(value + 0).replaceAll('-', '−');
  if (written.size >= MOST_WRITTEN) written.clear();
  written.set(key + value, text);
  return text;
}

/** To so many decimals, with any zeros at the end unless `least` allows fewer. */
export const formatFixed = (
  value: number,
  decimals: number,
  least = decimals,
  options?: Intl.NumberFormatOptions,
): string =>
  // Posts quote what `toFixed` gives, and Intl would round some halves the other way.
  formatWith(Number(value.toFixed(decimals)), {
    minimumFractionDigits: least,
    maximumFractionDigits: decimals,
    ...options,
  });

/** To so many significant digits, with no zeros at the end. */
export const formatDigits = (value: number, digits: number, options?: Intl.NumberFormatOptions): string =>
  formatWith(Number(value.toPrecision(digits)), { maximumSignificantDigits: digits, ...options });

/** A number as it was given. Years get no separator. */
export const exactly = (value: number): string =>
  formatDigits(value, 12, Math.abs(value) < 1e4 ? { useGrouping: false } : undefined);
