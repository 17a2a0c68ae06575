import { useEffect, useMemo, useState } from 'react';
import type { Overrides } from '../data/read/column.ts';
import type { OpenOptions } from '../data/read/open.ts';
import type { ColumnSummary, OutsidePolicy, Preview } from '../data/read/session.ts';
import type { Domain, Population } from '../ldp/population.ts';
import { type Reader, startReader } from '../worker/reader.ts';
import { useAsync } from './use-async.ts';

/** What the user has chosen. Each stage starts afresh when the one before it changes. */
export interface ImportChoices {
  layout: OpenOptions & { headerRow?: number };
  column?: number;
  notation: Overrides;
  domain?: Domain;
  outside: OutsidePolicy;
}

export interface ImportState {
  choices: ImportChoices;
  choose: (patch: Partial<ImportChoices>) => void;
  preview?: Preview;
  column: number;
  summary?: ColumnSummary;
  domain?: Domain;
  people?: Population;
  error?: string;
  pending: boolean;
  /** How much of the column has been read, from 0 to 1. */
  progress?: number;
}

function useReader(): Reader | undefined {
  const [reader, setReader] = useState<Reader>();
  useEffect(() => {
    let isWanted = true;
    const started = startReader();
    void started.then((ready) => isWanted && setReader(ready));
    return () => {
      isWanted = false;
      void started.then((ready) => ready.close());
    };
  }, []);
  return reader;
}

/** Takes one file through preview, reading and counting. */
export function useImport(file: File): ImportState {
  const reader = useReader();
  const [choices, setChoices] = useState<ImportChoices>({ layout: {}, notation: {}, outside: 'clamp' });
  const [progress, setProgress] = useState(0);
  const { layout, notation, outside } = choices;

  const opening = useAsync(
    useMemo(() => reader && (() => reader.open(file, layout)), [reader, file, layout]),
  );
  const preview = opening.value;
  const column = choices.column ?? preview?.suggested ?? -1;
  const reading = useAsync(
    useMemo(
      () => (reader && preview && column >= 0 ? () => reader.read(column, notation, setProgress) : undefined),
      [reader, preview, column, notation],
    ),
  );
  const summary = reading.value;
  const domain = choices.domain ?? summary?.bounds.all;
  const counting = useAsync(
    useMemo(
      () => reader && summary && domain && (() => reader.bin(domain, outside)),
      [reader, summary, domain, outside],
    ),
  );

  const choose = (patch: Partial<ImportChoices>): void => {
    const isNewReading = Boolean(patch.layout ?? patch.notation) || patch.column !== undefined;
    if (isNewReading) setProgress(0);
    setChoices((old) => ({
      ...old,
      ...(patch.layout && { column: undefined }),
      ...(isNewReading && { domain: undefined }),
      ...patch,
    }));
  };
  return {
    choices,
    choose,
    preview,
    column,
    summary,
    domain,
    people: counting.value,
    error: opening.error ?? reading.error ?? counting.error ?? (column < 0 ? preview?.problem : undefined),
    pending: !reader || opening.pending || reading.pending || counting.pending,
    progress: reading.pending ? progress : undefined,
  };
}
