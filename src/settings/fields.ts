import * as v from 'valibot';
import { msg, t, type Text } from '../i18n/translate.ts';
import type { Range } from '../ldp/api/check.ts';
import { CDF_METRICS, type Metric } from '../ldp/errors.ts';
import { isStatistic, type Statistic } from '../ldp/statistics.ts';

/** How one setting is written in a link. */
export interface Field<Value> {
  fallback: Value;
  schema: v.GenericSchema<string, Value>;
  write: (value: Value) => string;
  /** A noun phrase for the values that it takes. Its numbers are in the link's notation. */
  allowed: Text;
  /** Whether a slider or a knob sets it. A change of any other setting reaches the whole page at once. */
  isMovable?: boolean;
}

export const movable = <Value>(field: Field<Value>): Field<Value> => ({ ...field, isMovable: true });

function numberSchema({ min, max }: Range): v.GenericSchema<string, number> {
  return v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty(),
    v.transform(Number),
    v.number(),
    v.minValue(min),
    v.maxValue(max),
  );
}

export function numberField(fallback: number, range: Range): Field<number> {
  return {
    fallback,
    schema: numberSchema(range),
    write: String,
    allowed: () => t('a number from {min} to {max}', { min: String(range.min), max: String(range.max) }),
  };
}

export function integerField(fallback: number, range: Range): Field<number> {
  return {
    fallback,
    schema: v.pipe(numberSchema(range), v.integer()),
    write: String,
    allowed: () =>
      t('a whole number from {min} to {max}', { min: String(range.min), max: String(range.max) }),
  };
}

export function choiceField<const Choice extends string | number>(
  choices: readonly Choice[],
  fallback: NoInfer<Choice> = choices[0],
): Field<Choice> {
  const texts = choices.map(String);
  return {
    fallback,
    schema: v.pipe(
      v.picklist(texts),
      v.transform((text) => choices[texts.indexOf(text)]),
    ),
    write: String,
    allowed: () => t('one of {choices}', { choices: texts.join(', ') }),
  };
}

export function flagField(fallback: boolean): Field<boolean> {
  return {
    fallback,
    schema: v.pipe(
      v.picklist(['0', '1']),
      v.transform((text) => text === '1'),
    ),
    write: (value) => (value ? '1' : '0'),
    allowed: msg('0 or 1'),
  };
}

/** A list with commas between its items. */
export function listField<Item>(
  item: Field<Item>,
  fallback: NoInfer<Item>[],
  rule?: { holds: (items: Item[]) => boolean; text: Text },
): Field<Item[]> {
  return {
    fallback,
    schema: v.pipe(
      v.string(),
      v.transform((text) => (text === '' ? [] : text.split(','))),
      v.array(item.schema),
      v.check((items) => rule?.holds(items) ?? true),
    ),
    write: (items) => items.map(item.write).join(','),
    allowed: () =>
      t('{list} with commas between, each {item}', {
        list: rule?.text() ?? t('a list'),
        item: item.allowed(),
      }),
  };
}

/** A field that may also hold a keyword, which is then its default. */
export function orKeyword<Value, const Keyword extends string>(
  keyword: Keyword,
  field: Field<Value>,
): Field<Value | Keyword> {
  return {
    fallback: keyword,
    schema: v.union([v.literal(keyword), field.schema]),
    write: (value) => (value === keyword ? keyword : field.write(value as Value)),
    allowed: () => t('{keyword} or {value}', { keyword, value: field.allowed() }),
  };
}

export const METRIC_FIELD: Field<Metric> = {
  fallback: 'wasserstein',
  schema: v.pipe(v.string(), v.union([v.picklist(CDF_METRICS), v.custom<Statistic>(isStatistic)])),
  write: String,
  allowed: () =>
    t('one of {choices}, or a percentile such as {example}', {
      choices: [...CDF_METRICS, 'mean'].join(', '),
      example: 'p99.9',
    }),
};

export function patternField(pattern: RegExp, allowed: Text): Field<string> {
  return { fallback: '', schema: v.pipe(v.string(), v.regex(pattern)), write: String, allowed };
}

export function textField(longest: number): Field<string> {
  return {
    fallback: '',
    schema: v.pipe(v.string(), v.trim(), v.maxLength(longest)),
    // Unlike encodeURIComponent, this takes any string, and leaves no bracket to end a Markdown link.
    write: (text) => new URLSearchParams({ '': text }).toString().slice(1),
    allowed: () => t('a text of at most {longest} characters', { longest }),
  };
}
