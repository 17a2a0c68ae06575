// Each example has a draft of its own, so that choosing another loses nothing.
import { create } from 'zustand';
import { storedText, tryStorage } from '../../data/storage.ts';
import { LAB_IDS, type LabId } from '../../settings/lab-examples.ts';

type Drafts = Partial<Record<LabId, string>>;

const keyOf = (id: LabId): string => `wavelet-ldp-explorer:lab:${id}`;
const stored = (): Drafts => Object.fromEntries(LAB_IDS.map((id) => [id, storedText(keyOf(id))]));

export const useDrafts = create<Drafts>(stored);

// This tab must know of another's draft, or it would write over it without asking.
addEventListener('storage', ({ key, newValue }) => {
  const id = LAB_IDS.find((one) => keyOf(one) === key);
  if (id) useDrafts.setState({ [id]: newValue ?? undefined });
});

/** Without code, the draft is forgotten. Where storage is refused, the address still has the code on show. */
export function keepDraft(id: LabId, code?: string): void {
  useDrafts.setState({ [id]: code });
  tryStorage('localStorage', (storage) =>
    code === undefined ? storage.removeItem(keyOf(id)) : storage.setItem(keyOf(id), code),
  );
}
