import { useEffect, useMemo, useState } from 'react';
import type { ColumnChoices } from '../../data/read/column.ts';
import type { OpenOptions } from '../../data/read/open.ts';
import type { ColumnSummary, Counted, Preview } from '../../data/read/session.ts';
import type { OutsidePolicy } from '../../data/tail.ts';
import type { Axis } from '../../data/units.ts';
import { causeOf } from '../../i18n/causes.ts';
import { t } from '../../i18n/translate.ts';
import { type Domain, hasUsableKnee, type Scale, type Scaling } from '../../ldp/scaling.ts';
import { type Reader, startReader } from '../../worker/reader.ts';
import { type Outcome, useAsync } from '../tasks/use-async.ts';

export interface TypedBounds {
  low?: string;
  high?: string;
}

/** What the user has chosen. Each stage starts afresh when the one before it changes. */
export interface ImportChoices {
  layout: OpenOptions & { headerRow?: number };
  column?: number;
  reading: ColumnChoices;
  /** The last bounds that could be read, and what stands in their fields. */
  domain?: Domain;
  typed: TypedBounds;
  outside: OutsidePolicy;
  scale?: Scale;
  knee?: number;
  naming?: Partial<Pick<Axis, 'label' | 'unit'>>;
}

const AS_DETECTED: ImportChoices = { layout: {}, reading: {}, typed: {}, outside: 'clamp' };

/** A file's dialog opens as it was accepted, also after another view or language. */
const acceptedChoices = new WeakMap<File, ImportChoices>();

export interface ImportState {
  choices: ImportChoices;
  choose: (patch: Partial<ImportChoices>) => void;
  /** Makes the choices the ones that `cancel` goes back to. */
  accept: () => void;
  cancel: () => void;
  preview?: Preview;
  column: number;
  summary?: ColumnSummary;
  scaling?: Scaling;
  population?: Counted;
  error?: string;
  /** Given when the error is not the file's fault. */
  retry?: () => void;
  pending: boolean;
  /** How much of the column has been read, from 0 to 1. */
  progress?: number;
}

/** Each attempt gets a reader of its own, since the last one's worker may be what failed. */
function useReader(attempt: number): Outcome<Reader> {
  const [start, setStart] = useState<{ attempt: number; value?: Reader; error?: Error }>();
  useEffect(() => {
    let isWanted = true;
    const started = startReader().then(
      (value) => ({ attempt, value }),
      (error: Error) => ({ attempt, error, value: undefined }),
    );
    void started.then((outcome) => isWanted && setStart(outcome));
    return () => {
      isWanted = false;
      void started.then(({ value }) => value?.close());
    };
  }, [attempt]);
  return start?.attempt === attempt ? { ...start, pending: false } : { pending: true };
}

/** The library refuses bounds in English. */
function faultOfBounds(error: Error | undefined, [low, high]: Domain = [0, 1]): string | undefined {
  if (error?.name !== 'RangeError') return undefined;
  return Number.isFinite(high - low)
    ? t('No value lies between these bounds. Widen them, or move outside values to the bound.')
    : t('These bounds are too far apart to compute with. Choose narrower ones.');
}

/** A knee that the bounds have left far behind gives way to the usual one. */
function scalingFor(domain: Domain, scale?: Scale, knee?: number): Scaling {
  if (scale !== 'log') return { domain };
  return hasUsableKnee({ domain, knee }) ? { domain, scale, knee } : { domain, scale };
}

/** Takes one file through preview, reading and counting. */
export function useImport(file: File): ImportState {
  const [attempt, setAttempt] = useState(0);
  const starting = useReader(attempt);
  const reader = starting.value;
  const [choices, setChoices] = useState(acceptedChoices.get(file) ?? AS_DETECTED);
  const [progress, setProgress] = useState(0);
  const { layout, reading: how, outside, scale, knee } = choices;

  const opening = useAsync(
    useMemo(() => reader && (() => reader.open(file, layout)), [reader, file, layout]),
  );
  const preview = opening.value;
  const column = choices.column ?? preview?.suggested ?? -1;
  const reading = useAsync(
    useMemo(
      () => (reader && preview && column >= 0 ? () => reader.read(column, how, setProgress) : undefined),
      [reader, preview, column, how],
    ),
  );
  const summary = reading.value;
  const domain = choices.domain ?? summary?.bounds.all;
  const scaling = useMemo(() => domain && scalingFor(domain, scale, knee), [domain, scale, knee]);
  const counting = useAsync(
    useMemo(
      () => reader && summary && scaling && (() => reader.bin(scaling, outside)),
      [reader, summary, scaling, outside],
    ),
  );

  const choose = (patch: Partial<ImportChoices>): void => {
    const isNewReading = Boolean(patch.layout ?? patch.reading) || patch.column !== undefined;
    if (isNewReading) setProgress(0);
    setChoices((old) => ({
      ...old,
      // Rows and columns have other places in another layout, and one column's times, units and codes say nothing of the next's.
      ...(patch.column !== undefined && {
        reading: {
          ...old.reading,
          times: undefined,
          unit: undefined,
          multiplies: undefined,
          rescale: undefined,
          missing: undefined,
          counts: old.reading.counts === patch.column ? undefined : old.reading.counts,
        },
      }),
      ...(patch.layout && { column: undefined, reading: { decimal: old.reading.decimal } }),
      ...(isNewReading && {
        domain: undefined,
        typed: {},
        scale: undefined,
        knee: undefined,
        naming: undefined,
      }),
      ...patch,
    }));
  };
  const failure = starting.error ?? opening.error ?? reading.error;
  const error = failure ?? counting.error;
  const fault = error && (faultOfBounds(counting.error, domain) ?? causeOf(error));
  return {
    choices,
    choose,
    // The fields then show the bounds in the page's notation, whichever language that is by then.
    accept: () => acceptedChoices.set(file, { ...choices, typed: {} }),
    cancel: () => setChoices(acceptedChoices.get(file) ?? AS_DETECTED),
    preview,
    column,
    summary,
    scaling,
    population: counting.value,
    error: fault ?? (column < 0 ? preview?.problem : undefined),
    // An error loses its class on the way from the worker, but keeps its name.
    retry: failure && failure.name !== 'ReadError' ? () => setAttempt(attempt + 1) : undefined,
    pending: starting.pending || opening.pending || reading.pending || counting.pending,
    progress: reading.pending ? progress : undefined,
  };
}
