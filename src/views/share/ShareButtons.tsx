import { type ReactNode, useState } from 'react';
import { writeHash } from '../../state/link.ts';
import type { Settings } from '../../state/settings.ts';
import { copyText } from '../../ui/clipboard.ts';
import { lazyDialog } from '../lazy-part.tsx';
import { pageAddress } from './address.ts';

const DIALOGS = {
  link: lazyDialog('Copy a link', () => import('./LinkDialog.tsx')),
  embed: lazyDialog('Embed', () => import('./EmbedDialog.tsx')),
};

export function ShareButtons({ settings }: { settings: Settings }): ReactNode {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const [copied, setCopied] = useState<Settings>();
  const copyLink = async (): Promise<void> => {
    // The user's own data needs a decision first, and a refused clipboard needs text to select.
    if (settings.data !== 'file' && (await copyText(pageAddress() + writeHash(settings))))
      setCopied(settings);
    else setDialog('link');
  };
  const Shown = dialog && DIALOGS[dialog];
  return (
    <div className="share">
      <button type="button" className="quiet" aria-live="polite" onClick={() => void copyLink()}>
        {copied === settings ? 'Link copied' : 'Copy link'}
      </button>
      <button type="button" className="quiet" onClick={() => setDialog('embed')}>
        Embed
      </button>
      {Shown && <Shown settings={settings} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
