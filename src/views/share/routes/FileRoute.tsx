import { type ReactNode, useState } from 'react';
import { download } from '../../../ui/export/download.ts';
import { isPublic } from '../address.ts';
import { figureFile } from '../figure-file.ts';
import { FramePreview } from '../FramePreview.tsx';
import { fileNameOf, type RouteProps } from './route.ts';

export function FileRoute({ site, settings, name }: RouteProps): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; isProblem?: boolean }>();
  const fitted = { ...settings, fit: true };
  const save = async (): Promise<void> => {
    setOutcome({ text: 'Making the file…' });
    try {
      const file = await figureFile(fitted, name, site && isPublic(site) ? site : '');
      download(`${fileNameOf(settings)}.html`, file);
      setOutcome({ text: `Saved, ${Math.round(file.size / 1000)} kB.` });
    } catch (error) {
      setOutcome({ text: `The file could not be made. ${(error as Error).message}`, isProblem: true });
    }
  };
  return (
    <>
      <FramePreview settings={fitted} />
      <div className="share-result">
        <p className="hint">One HTML file that needs no network. Upload it, then link to it or frame it.</p>
        <div className="actions">
          <button type="button" className="primary" onClick={() => void save()}>
            Download this figure
          </button>
          <span className={outcome?.isProblem ? 'hint problem' : 'hint'} role="status">
            {outcome?.text}
          </span>
        </div>
      </div>
    </>
  );
}
