import { type ReactNode, useState } from 'react';
import { t } from '../../../i18n/translate.ts';
import { CopyField } from '../../../ui/controls/CopyField.tsx';
import { hostedAddress, isOnInternet, relativeAddress } from '../address.ts';
import { AddressField, useAddresses } from '../AddressField.tsx';
import { DownloadFile } from '../DownloadFile.tsx';
import { FramePreview } from '../FramePreview.tsx';
import { HugoHint } from '../HugoHint.tsx';
import { fileSnippet } from '../snippet.ts';
import type { RouteProps } from './route.ts';

/** One name for every figure, since one file serves them all. */
const FILE = 'wavelet-ldp.html';

/** The author may name the file or only its folder. Nothing if what they typed is no address. */
function useFileAddress(): string | undefined {
  const typed = useAddresses(({ file }) => file.trim());
  return typed ? (hostedAddress(typed) ?? relativeAddress(typed))?.replace(/\/$/, `/${FILE}`) : FILE;
}

/** For a site that will not publish a file from a post's folder. */
export function FilePlace(): ReactNode {
  const address = useFileAddress();
  const [startsOpen] = useState(address !== FILE);
  return (
    <details className="fold" open={startsOpen}>
      <summary>{t('For Hugo, VitePress or Astro')}</summary>
      <AddressField
        of="file"
        label={t('Put the file in the site’s static or public folder instead, and give its address:')}
        example={`/${FILE}`}
        problem={address ? undefined : t('Enter an address such as {example}.', { example: `/${FILE}` })}
      />
      <HugoHint />
    </details>
  );
}

export function FileRoute({ site, settings, name }: RouteProps): ReactNode {
  const fitted = { ...settings, fit: true };
  const address = useFileAddress();
  return (
    <>
      <FramePreview settings={fitted} />
      <ol className="share-result">
        <li>
          <DownloadFile
            label={t('Download {file}', { file: FILE })}
            fileName={FILE}
            settings={fitted}
            name={name}
            home={site && hostedAddress(site) && isOnInternet(site) ? site : ''}
          />
        </li>
        <li>{t('Put it beside your post. One copy is enough.')}</li>
        <li>
          <CopyField
            label={t('Snippet')}
            choice={<span>{t('Paste this into your post.')}</span>}
            text={address ? fileSnippet({ site: address, settings: fitted, name }) : ''}
          />
        </li>
      </ol>
    </>
  );
}
