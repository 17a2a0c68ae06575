import type { ReactNode } from 'react';
import { writeHash } from '../../../state/link.ts';
import { CopyField } from '../../../ui/CopyField.tsx';
import { FramePreview } from '../FramePreview.tsx';
import { elementSnippet, frameSnippet } from '../snippet.ts';
import type { RouteProps } from './route.ts';

export function LinkRoute({ site, settings }: RouteProps): ReactNode {
  const linked = { ...settings, fit: settings.embed.length > 0 };
  return (
    <>
      <FramePreview settings={linked} isWholeScreen />
      <div className="share-result">
        <CopyField
          label="Link"
          hint={
            settings.data === 'file' && !settings.hist
              ? 'It opens without your data.'
              : 'It opens with these very numbers.'
          }
          text={site ? site + writeHash(linked) : ''}
        />
      </div>
    </>
  );
}

export function FrameRoute({ site, settings, name }: RouteProps): ReactNode {
  return (
    <>
      <FramePreview settings={{ ...settings, fit: true }} />
      <div className="share-result">
        <CopyField
          label="Snippet"
          hint="Paste it into the editor’s HTML view."
          text={site ? frameSnippet({ site, settings, name }) : ''}
        />
      </div>
    </>
  );
}

export function ElementRoute({ site, settings, name }: RouteProps): ReactNode {
  return (
    <>
      <FramePreview settings={settings} />
      <div className="share-result">
        <CopyField
          label="Snippet"
          hint="Set an attribute, and the figure follows."
          text={site ? elementSnippet({ site, settings, name }) : ''}
        />
      </div>
    </>
  );
}
