import { type ReactNode, useState } from 'react';
import { writeHash } from '../../../state/link.ts';
import { useRecipe } from '../../../state/use-recipe.ts';
import { Segmented } from '../../../ui/choices.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { download } from '../../../ui/export/download.ts';
import { Failure } from '../../../ui/Failure.tsx';
import { type Motion, MOTION_NAMES, motionsOf, scriptOf } from '../film/scripts.ts';
import { usePicture } from '../film/use-picture.ts';
import { pictureMarkdown } from '../snippet.ts';
import { fileNameOf, type RouteProps } from './route.ts';

export function PictureRoute({ site, settings, own }: RouteProps): ReactNode {
  const motions = motionsOf(own);
  const [chosen, setChosen] = useState<Motion>();
  const motion = chosen && motions.includes(chosen) ? chosen : motions[0];
  const { picture, progress, error, cancel, restart } = usePicture(
    own,
    scriptOf(motion, own, useRecipe(own)),
  );
  const [wantsAlt, setWantsAlt] = useState(false);
  const kind = motion === 'still' ? 'PNG' : 'GIF';
  const file = `${fileNameOf(own)}.${picture?.extension}`;
  const link = site && site + writeHash({ ...settings, fit: true });
  return (
    <>
      <div className="share-preview">
        <div className="room">
          {picture && <img src={picture.url} alt={picture.alt} />}
          {error && (
            <Failure onRetry={restart}>
              The {kind} could not be made. {error.message}
            </Failure>
          )}
          {progress !== undefined && (
            <div className="making">
              <progress value={progress} aria-label={`Making the ${kind}`} />
              <button type="button" onClick={cancel}>
                Cancel
              </button>
            </div>
          )}
          {!picture && !error && progress === undefined && (
            <button type="button" onClick={restart}>
              Make the {kind}
            </button>
          )}
        </div>
        {motions.length > 1 && (
          <div className="actions hint">
            What moves
            <Segmented
              label="What moves"
              value={motion}
              options={motions.map((id) => [id, MOTION_NAMES[id]] as const)}
              onChange={setChosen}
            />
          </div>
        )}
      </div>
      <div className="share-result">
        <CopyField
          label={wantsAlt ? 'Alt text' : 'Markdown'}
          choice={
            <Segmented
              label="Text to copy"
              value={Number(wantsAlt)}
              options={[
                [0, 'Markdown'],
                [1, 'Alt text'],
              ]}
              onChange={(value) => setWantsAlt(value === 1)}
            />
          }
          text={picture ? (wantsAlt ? picture.alt : pictureMarkdown(file, picture.alt, link)) : ''}
          before={
            <button
              type="button"
              className="primary"
              disabled={!picture}
              onClick={() => picture && download(file, picture.file)}
            >
              Download the {kind}
              {picture && ` (${Math.round(picture.file.size / 1000).toLocaleString('en')} kB)`}
            </button>
          }
        />
      </div>
    </>
  );
}
