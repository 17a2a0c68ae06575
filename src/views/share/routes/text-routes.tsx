import type { ComponentProps, ReactNode } from 'react';
import { sentences, t } from '../../../i18n/translate.ts';
import { writeHash } from '../../../settings/link.ts';
import { CopyField } from '../../../ui/controls/CopyField.tsx';
import { isOnInternet } from '../address.ts';
import { FramePreview } from '../FramePreview.tsx';
import { HugoHint } from '../HugoHint.tsx';
import { elementSnippet, frameSnippet } from '../snippet.ts';
import type { RouteProps } from './route.ts';

interface TextRouteProps extends ComponentProps<typeof FramePreview> {
  label: string;
  hint: string;
  /** Missing while the site's address is. */
  text?: string;
  isHtml?: boolean;
}

/** A route whose result is a text to copy. */
function TextRoute({ label, hint, text = '', isHtml, ...preview }: TextRouteProps): ReactNode {
  return (
    <>
      <FramePreview {...preview} />
      <div className="share-result">
        {isHtml && <HugoHint />}
        <CopyField
          label={label}
          hint={text ? hint : t('With no hosted copy, choose “My blog”.')}
          text={text}
        />
      </div>
    </>
  );
}

export function LinkRoute({ site, settings }: RouteProps): ReactNode {
  const linked = { ...settings, fit: settings.embed.length > 0 };
  const lacksData = settings.data === 'file' && !settings.hist;
  return (
    <TextRoute
      settings={linked}
      isWholeScreen
      label={t('Link')}
      hint={sentences(
        lacksData ? t('It opens without your data.') : t('It opens with these very numbers.'),
        site && !isOnInternet(site) && t('It works only on this computer or network.'),
      )}
      text={site && site + writeHash(linked)}
    />
  );
}

export function FrameRoute({ site, settings, name }: RouteProps): ReactNode {
  return (
    <TextRoute
      settings={{ ...settings, fit: true }}
      label={t('Snippet')}
      hint={t('Paste it into the editor’s HTML view.')}
      text={site && frameSnippet({ site, settings, name })}
      isHtml
    />
  );
}

export function ElementRoute({ site, settings, name }: RouteProps): ReactNode {
  return (
    <TextRoute
      settings={settings}
      label={t('Snippet')}
      hint={t('Set an attribute, and the figure follows.')}
      text={site && elementSnippet({ site, settings, name })}
      isHtml
    />
  );
}
