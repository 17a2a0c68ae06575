import type { ReactNode } from 'react';
import { writeHash } from '../../state/link.ts';
import type { Settings } from '../../state/settings.ts';
import { CopyField } from '../../ui/CopyField.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { pageAddress } from './address.ts';
import { useConsent } from './use-consent.tsx';

export default function LinkDialog({
  settings,
  onClose,
}: {
  settings: Settings;
  onClose: () => void;
}): ReactNode {
  const { shareable, question } = useConsent(settings);
  return (
    <Dialog title="Copy a link" onClose={onClose}>
      {question}
      <CopyField label="Link" rows={3} text={pageAddress() + writeHash(shareable)} />
    </Dialog>
  );
}
