import { useEffect, useMemo } from 'react';
import { tryStorage } from '../../data/storage.ts';
import type { LabId } from '../../settings/lab-examples.ts';
import { readHash } from '../../settings/link.ts';
import { keepDraft, useDrafts } from '../../state/lab/drafts.ts';
import { packCode, unpackCode } from '../../state/lab/packed-code.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { codeOf } from './examples.ts';

const OUTDATED_KEY = 'wavelet-ldp-explorer:lab-outdated';

/** The address lags behind the keys, so a quick reload can bring back the reader's own older code. It is no link's. */
function outdatedByReload(): string {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  let outdated = '';
  if (navigation?.type === 'reload')
    tryStorage('sessionStorage', (storage) => (outdated = storage.getItem(OUTDATED_KEY) ?? ''));
  return outdated;
}
let outdated = outdatedByReload();

export interface Code {
  text: string;
  source: 'example' | 'draft' | 'link';
  /** Whether a change to a link's code would take the place of a draft. */
  wouldReplaceDraft: boolean;
  isLinkDamaged: boolean;
  /** Makes this text the draft. */
  write: (text: string) => void;
  /** Shows an example, or its draft if it has one. */
  show: (id: LabId) => void;
}

/** The code on show: a link's, else the reader's draft of the example, else the example. The address always carries it. */
export function useCode({ settings: { example, code }, update }: ViewProps): Code {
  const draft = useDrafts((drafts) => drafts[example]);
  const packed = code === outdated ? '' : code;
  const linked = useMemo(() => (packed ? unpackCode(packed) : undefined), [packed]);
  const text = linked ?? draft ?? codeOf(example);
  const source =
    text === draft ? 'draft' : text === codeOf(example) && draft === undefined ? 'example' : 'link';

  useEffect(() => {
    if (packed) return;
    outdated = '';
    update({ code: draft === undefined ? '' : packCode(draft) });
  }, [packed, draft, update]);

  return {
    text,
    source,
    wouldReplaceDraft: source === 'link' && draft !== undefined,
    isLinkDamaged: packed !== '' && linked === undefined,
    write(next) {
      const isExample = next === codeOf(example);
      keepDraft(example, isExample ? undefined : next);
      update({ code: isExample ? '' : packCode(next) });
      const inAddress = readHash(location.hash).settings.code;
      tryStorage('sessionStorage', (storage) => storage.setItem(OUTDATED_KEY, inAddress));
    },
    show(id) {
      tryStorage('sessionStorage', (storage) => storage.removeItem(OUTDATED_KEY));
      update({ example: id, code: '' });
    },
  };
}
