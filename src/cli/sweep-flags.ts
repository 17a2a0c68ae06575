import { parseArgs } from 'node:util';
import { check, pipe, safeParse, string, union } from 'valibot';
import type { OutsidePolicy } from '../data/tail.ts';
import { LIMITS, reject } from '../ldp/api/check.ts';
import { CDF_METRICS } from '../ldp/errors.ts';
import { METHOD_IDS } from '../ldp/methods.ts';
import type { Domain } from '../ldp/scaling.ts';
import { isBuiltIn } from '../library/built-in.ts';
import { choiceField, type Field, integerField } from '../settings/fields.ts';
import { BUILT_IN_IDS, DEFAULTS, FIELDS, type Settings } from '../settings/settings.ts';
import { isModule } from './own-module.ts';

export const SWEEP_HELP = `Usage: wavelet-ldp-explorer sweep [--data <id or file>] [options]

Runs every combination of the lists, and prints the mean errors as CSV. Lists have commas between
their items. The errors of a mean or a percentile are in the data's units. So are Wasserstein errors,
but on a log scale they are mean absolute log ratios: 0.05 is about 5%. The others are shares of people.

  --data <id or file>  any file that the page reads, or a built-in set (default: ${DEFAULTS.data})
                       ${BUILT_IN_IDS.join(' ')}
  --column <name>      a file's column (default: the first that looks like a measurement)
  --domain <low,high>  a file's bounds (default: round ones that hold every value)
  --outside <policy>   clamp moves values outside the bounds to them, drop leaves them out (default: clamp)
  --missing <list>     a file's codes for "missing", such as 77,88,99, to leave out
  --scale <scale>      for a file or for tail: linear, or log for a heavy tail (default: ${DEFAULTS.scale})
  --knee <number>      how far from a file's low bound a log scale is nearly linear (default: 0.001 of the domain)
  --n <list>           people, up to as many as real data has (default: ${DEFAULTS.n})
  --eps <list>         the privacy loss, ${LIMITS.epsilon.min} to ${LIMITS.epsilon.max} (default: ${DEFAULTS.eps})
  --J <list>           the deepest level, ${LIMITS.J.min} to ${LIMITS.J.max}, or auto for the bound's (default: ${DEFAULTS.J})
  --methods <list>     a module such as ./mine.js, which exports randomise and perhaps estimate, and is
                       audited for a leak at each ε, or a built-in method (default: ${DEFAULTS.methods.join()})
                       ${METHOD_IDS.join(' ')}
  --metric <list>      ${CDF_METRICS.join(' ')} mean, or a percentile such as p99.9 (default: ${DEFAULTS.metric})
  --trials <count>     runs to average (default: ${DEFAULTS.trials})
  --seed <number>      (default: ${DEFAULTS.seed})
  -h, --help           show this text`;

export interface SweepFlags extends Pick<Settings, 'scale' | 'trials' | 'seed'> {
  data: string;
  column?: string;
  domain?: Domain;
  knee?: number;
  outside: OutsidePolicy;
  missing: number[];
  /** Built-in ids, and the paths of modules. */
  methods: string[];
  n: number[];
  eps: number[];
  J: Settings['J'][];
  metric: Settings['metric'][];
}

const NAMES = [
  'data',
  'column',
  'domain',
  'outside',
  'missing',
  'scale',
  'knee',
  'n',
  'eps',
  'J',
  'methods',
  'metric',
  'trials',
  'seed',
] as const;
type Name = (typeof NAMES)[number];

const FILE_FLAGS = ['column', 'domain', 'outside', 'missing', 'knee'] as const;
const OUTSIDE_POLICIES = ['clamp', 'drop'] as const;

const METHOD = choiceField<string>(METHOD_IDS);
const METHOD_OR_MODULE: Field<string> = {
  ...METHOD,
  schema: union([METHOD.schema, pipe(string(), check(isModule))]),
  allowed: () => `${METHOD.allowed()}, or a module such as ./mine.js`,
};

const numbersIn = (list: string): number[] =>
  list.split(',').map((text) => (text.trim() === '' ? NaN : Number(text)));

/** `parseArgs` would take the −5 of `--domain -5,5` for a flag. */
function withNegativesAttached(args: string[]): string[] {
  const takesNext = (i: number): boolean => /^--\w+$/.test(args[i]) && /^-[\d.]/.test(args[i + 1]);
  return args.flatMap((arg, i) => (takesNext(i) ? `${arg}=${args[i + 1]}` : takesNext(i - 1) ? [] : arg));
}

/** Each value is read as its link key is. Returns nothing if help was asked for. */
export function readSweepFlags(args: string[]): SweepFlags | undefined {
  const texts = Object.fromEntries(NAMES.map((name) => [name, { type: 'string', multiple: true }]));
  const { values } = parseArgs({
    args: withNegativesAttached(args),
    options: {
      ...(texts as Record<Name, { type: 'string'; multiple: true }>),
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;

  const only = (name: Name): string | undefined =>
    (values[name]?.length ?? 0) > 1 ? reject(`--${name}`, 'given once', values[name]) : values[name]?.[0];
  const read = <Value>(name: Name, { schema, allowed }: Field<Value>, text: string): Value => {
    const parsed = safeParse(schema, text.trim());
    return parsed.success ? parsed.output : reject(`--${name}`, allowed(), text);
  };
  const one = <Value>(name: Name, field: Field<Value>): Value =>
    read(name, field, only(name) ?? field.write(field.fallback));
  const list = <Value>(name: Name, field: Field<Value>, fallback = [field.fallback]): Value[] => {
    const items = values[name]?.flatMap((text) => text.split(','));
    return items ? [...new Set(items.map((text) => read(name, field, text)))] : fallback;
  };

  const [data = DEFAULTS.data, column, bounds] = (['data', 'column', 'domain'] as const).map(only);
  const forFile = FILE_FLAGS.find((name) => values[name]);
  if (isBuiltIn(data) && forFile)
    throw new Error(`--${forFile} is for a file, but "${data}" is a built-in data set.`);
  const missing = values.missing?.flatMap(numbersIn) ?? [];
  if (!missing.every(Number.isFinite))
    reject('--missing', 'numbers with commas between, such as 77,88,99', values.missing?.join());
  const domain = bounds === undefined ? undefined : numbersIn(bounds);
  if (domain && !(domain.length === 2 && domain[0] < domain[1] && Number.isFinite(domain[1] - domain[0])))
    reject('--domain', 'two rising numbers with a comma between, such as 0,2.5', bounds);
  const scale = one('scale', FIELDS.scale);
  if (scale === 'log' && isBuiltIn(data) && data !== 'tail')
    throw new Error(`--scale log is for a file or for tail, but "${data}" has a scale of its own.`);
  const knee = values.knee && Number(only('knee'));
  if (knee !== undefined && scale !== 'log') throw new Error('--knee needs --scale log.');
  if (knee !== undefined && !(knee > 0)) reject('--knee', 'a number above 0', only('knee'));
  return {
    scale,
    knee,
    data,
    column,
    domain: domain as Domain | undefined,
    outside: one('outside', choiceField(OUTSIDE_POLICIES)),
    missing,
    n: list('n', FIELDS.n),
    eps: list('eps', FIELDS.eps),
    J: list('J', FIELDS.J),
    methods: list('methods', METHOD_OR_MODULE, DEFAULTS.methods),
    metric: list('metric', FIELDS.metric),
    trials: one('trials', integerField(DEFAULTS.trials, LIMITS.trials)),
    seed: one('seed', FIELDS.seed),
  };
}
