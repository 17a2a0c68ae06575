import { type ReactNode, useEffect, useRef, useState } from 'react';
import { writeHash } from '../../state/link.ts';
import {
  CONTROL_NAMES,
  type ControlId,
  FIGURE_NAMES,
  type FigureId,
  type Settings,
  VIEW_FIGURES,
} from '../../state/settings.ts';
import { Checkbox, optionsOf, Select, toggled } from '../../ui/choices.tsx';
import { CopyField } from '../../ui/CopyField.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { formatList } from '../../ui/format.ts';
import { STEPS } from '../lesson/steps.ts';
import { hostedAddress, isPublic, pageAddress } from './address.ts';
import { snippetOf } from './snippet.ts';
import { useConsent } from './use-consent.tsx';

const FIRST_FIGURE: Record<Settings['view'], FigureId> = {
  explore: 'cdf',
  lesson: 'lesson',
  poll: 'cdf',
  tradeoffs: 'error-map',
};
/** Room for a caption that wraps once more in a narrower column than the preview's. */
const SPARE_HEIGHT = 30;

function Checkboxes<Id extends string>(props: {
  legend: string;
  ids: Id[];
  names: Record<Id, string>;
  chosen: Id[];
  onChange: (chosen: Id[]) => void;
}): ReactNode {
  const { legend, ids, names, chosen, onChange } = props;
  return (
    <fieldset className="checkboxes">
      <legend>{legend}</legend>
      {ids.map((id) => (
        <Checkbox
          key={id}
          checked={chosen.includes(id)}
          onChange={(isOn) => onChange(toggled(ids, chosen, id, isOn))}
        >
          {names[id]}
        </Checkbox>
      ))}
    </fieldset>
  );
}

function Preview({
  hash,
  height,
  onHeight,
}: {
  hash: string;
  height: number;
  onHeight: (height: number) => void;
}): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const onMessage = ({ source, data }: MessageEvent<{ waveletLdpHeight?: number } | null>): void => {
      if (source === frame.current?.contentWindow && data?.waveletLdpHeight) onHeight(data.waveletLdpHeight);
    };
    addEventListener('message', onMessage);
    return () => removeEventListener('message', onMessage);
  }, [onHeight]);
  // The query is there because Firefox will not frame a page inside itself. A new frame adds no history entry.
  return (
    <iframe
      key={hash}
      ref={frame}
      className="preview"
      title="Preview of the embed"
      src={`${pageAddress()}?preview${hash}`}
      height={height}
    />
  );
}

export default function EmbedDialog({
  settings,
  onClose,
}: {
  settings: Settings;
  onClose: () => void;
}): ReactNode {
  const { shareable, question } = useConsent(settings);
  const [choices, setChoices] = useState<Pick<Settings, 'embed' | 'controls' | 'theme' | 'step'>>({
    embed: [FIRST_FIGURE[settings.view]],
    controls: ['eps'],
    theme: 'light',
    step: settings.step,
  });
  const [typedSite, setTypedSite] = useState(pageAddress);
  const [fitsHeight, setFitsHeight] = useState(true);
  const [height, setHeight] = useState(520);
  const choose = (patch: Partial<typeof choices>): void => setChoices({ ...choices, ...patch });

  const isLesson = choices.embed.includes('lesson');
  const view = isLesson
    ? 'lesson'
    : VIEW_FIGURES.indexOf(choices.embed[0]) < VIEW_FIGURES.indexOf('ranking')
      ? 'explore'
      : 'tradeoffs';
  const hash = writeHash({
    ...shareable,
    ...choices,
    view,
    present: false,
    try: choices.step === settings.step ? settings.try : '',
  });
  const subject = isLesson
    ? STEPS[choices.step - 1].title
    : formatList(choices.embed.map((id) => FIGURE_NAMES[id]));
  const site = isPublic() ? pageAddress() : hostedAddress(typedSite);
  const isReady = choices.embed.length > 0 && site !== undefined;
  const snippet = isReady
    ? snippetOf({
        site,
        hash,
        title: `Local differential privacy: ${subject}`,
        height: height + SPARE_HEIGHT,
        fitsHeight,
      })
    : '';
  return (
    <Dialog title="Embed a live figure" onClose={onClose}>
      <div className="field-row">
        <Select
          label="Show"
          value={isLesson ? choices.step : 0}
          options={[
            [0, 'Figures'],
            ...STEPS.map(({ title }, i) => [i + 1, `Lesson ${i + 1}: ${title}`] as const),
          ]}
          onChange={(step) => choose(step ? { embed: ['lesson'], step } : { embed: ['cdf'] })}
        />
        <Select
          label="Theme"
          value={choices.theme}
          options={optionsOf({ light: 'Light', dark: 'Dark', auto: 'Same as the reader’s device' })}
          onChange={(theme) => choose({ theme })}
        />
      </div>
      {!isLesson && (
        <>
          <Checkboxes
            legend="Figures"
            ids={VIEW_FIGURES}
            names={FIGURE_NAMES}
            chosen={choices.embed}
            onChange={(embed) => choose({ embed })}
          />
          <Checkboxes
            legend="Controls"
            ids={Object.keys(CONTROL_NAMES) as ControlId[]}
            names={CONTROL_NAMES}
            chosen={choices.controls}
            onChange={(controls) => choose({ controls })}
          />
        </>
      )}
      {question}
      {!isPublic() && (
        <label className="control">
          <span className="hint">
            This copy runs on your computer, where readers cannot reach it. Address of a hosted copy:
          </span>
          <input type="text" value={typedSite} onChange={(event) => setTypedSite(event.target.value)} />
        </label>
      )}
      <Checkbox checked={fitsHeight} onChange={setFitsHeight}>
        Add a tiny script that fits the height (the figure works without it)
      </Checkbox>
      {!isReady && (
        <p className="problem" role="alert">
          {choices.embed.length > 0
            ? 'Enter a full address, such as https://example.org/explorer/.'
            : 'Choose at least one figure.'}
        </p>
      )}
      <CopyField label="Snippet" rows={3} text={snippet} />
      {choices.embed.length > 0 && <Preview hash={hash} height={height} onHeight={setHeight} />}
    </Dialog>
  );
}
