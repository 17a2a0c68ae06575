import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { isPublic } from '../address.ts';
import { DownloadFile } from '../DownloadFile.tsx';
import { FramePreview } from '../FramePreview.tsx';
import { fileNameOf, type RouteProps } from './route.ts';

export function FileRoute({ site, settings, name }: RouteProps): ReactNode {
  const fitted = { ...settings, fit: true };
  return (
    <>
      <FramePreview settings={fitted} />
      <DownloadFile
        label={t('Download this figure')}
        hint={t('One HTML file that needs no network. Upload it, then link to it or frame it.')}
        fileName={fileNameOf(settings)}
        settings={fitted}
        name={name}
        home={site && isPublic(site) ? site : ''}
      />
    </>
  );
}
