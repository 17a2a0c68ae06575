import { type ComponentType, type ReactNode, useState } from 'react';
import {
  type ControlId,
  DEFAULTS,
  FIGURE_NAMES,
  type FigureId,
  type Settings,
  VIEW_FIGURES,
  viewOf,
} from '../../state/settings.ts';
import { type Options, Select } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { STEPS } from '../lesson/steps.ts';
import { hostedAddress, isPublic, pageAddress } from './address.ts';
import { type Look, LookChoices } from './LookChoices.tsx';
import { FileRoute } from './routes/FileRoute.tsx';
import { PictureRoute } from './routes/PictureRoute.tsx';
import type { RouteProps } from './routes/route.ts';
import { ElementRoute, FrameRoute, LinkRoute } from './routes/text-routes.tsx';
import { useConsent } from './use-consent.tsx';

type Destination = 'link' | 'frame' | 'element' | 'picture' | 'file';

/** `followed` is whose theme a figure can follow there. */
const DESTINATIONS: Record<
  Destination,
  { name: string; Route: ComponentType<RouteProps>; followed?: string }
> = {
  link: { name: 'A message or an email', Route: LinkRoute, followed: 'The reader’s' },
  frame: { name: 'A blog or a course page, such as Canvas', Route: FrameRoute },
  element: { name: 'My own HTML, Markdown, Quarto or MDX', Route: ElementRoute, followed: 'My page’s' },
  picture: { name: 'Slides, Medium, Substack or GitHub', Route: PictureRoute },
  file: { name: 'Anywhere I can upload a file', Route: FileRoute, followed: 'The reader’s' },
};

/** A figure, a lesson's step by its number, or the page as it stands. */
type Subject = FigureId | number | 'page';

const SUBJECTS: Options<Subject> = [
  ...VIEW_FIGURES.map((id) => [id, FIGURE_NAMES[id]] as const),
  ...STEPS.map(({ title }, i) => [i + 1, `Lesson ${i + 1}: ${title}`] as const),
];

/** Where a slider for ε would add nothing. */
const FIRST_CONTROLS: Partial<Record<Subject, ControlId[]>> = {
  'error-vs-eps': ['n'],
  'error-map': ['n'],
  combs: ['n'],
  planner: [],
};

const firstSubject = ({ view, step }: Settings): Exclude<Subject, 'page'> =>
  view === 'lesson' ? step : view === 'tradeoffs' ? 'error-map' : 'cdf';

function settingsFor(subject: Subject, page: Settings, look: Look): Settings {
  if (subject === 'page') return page;
  const title = look.title.trim();
  if (typeof subject !== 'number')
    return { ...page, ...look, title, embed: [subject], view: viewOf(subject), present: false, full: 'none' };
  // A step has settings and controls of its own.
  const changes = subject === page.step ? page.try : '';
  return {
    ...DEFAULTS,
    title,
    theme: look.theme,
    embed: ['lesson'],
    view: 'lesson',
    step: subject,
    try: changes,
  };
}

interface ShareDialogProps {
  settings: Settings;
  /** The figure whose menu opened this. */
  figure?: FigureId;
  onClose: () => void;
}

export default function ShareDialog({ settings: page, figure, onClose }: ShareDialogProps): ReactNode {
  const [destination, setDestination] = useState<Destination>(figure ? 'frame' : 'link');
  const [chosen, setChosen] = useState<Subject>(figure === 'lesson' ? page.step : (figure ?? 'page'));
  const [changes, setChanges] = useState<Partial<Look>>({});
  const [typedSite, setTypedSite] = useState(pageAddress);
  const { hist, question } = useConsent(page, destination === 'picture');

  const isLink = destination === 'link';
  const subject = chosen === 'page' && !isLink ? firstSubject(page) : chosen;
  const { Route, followed } = DESTINATIONS[destination];
  const look: Look = {
    title: '',
    controls: FIRST_CONTROLS[subject] ?? ['eps'],
    ...changes,
    // Most pages are light.
    theme: changes.theme && changes.theme !== 'auto' ? changes.theme : followed ? 'auto' : 'light',
  };
  const own = settingsFor(subject, page, look);
  const site = isPublic() ? pageAddress() : hostedAddress(typedSite);
  const subjectName = typeof subject === 'number' ? STEPS[subject - 1].title : FIGURE_NAMES[own.embed[0]];
  return (
    <Dialog title="Share" className="share-dialog" onClose={onClose}>
      <div className="share-questions stack">
        {typeof subject !== 'number' && question}
        <fieldset>
          <legend>Where is it going?</legend>
          {(Object.keys(DESTINATIONS) as Destination[]).map((id) => (
            <label key={id} className="checkbox">
              <input
                type="radio"
                name="destination"
                checked={id === destination}
                onChange={() => setDestination(id)}
              />
              {DESTINATIONS[id].name}
            </label>
          ))}
        </fieldset>
        <Select
          label="Show"
          value={subject}
          options={isLink ? [['page', 'This page'], ...SUBJECTS] : SUBJECTS}
          onChange={setChosen}
        />
        {subject !== 'page' && (
          <LookChoices
            look={look}
            followed={followed}
            hasControls={destination !== 'picture' && typeof subject !== 'number'}
            onChange={(patch) => setChanges({ ...changes, ...patch })}
          />
        )}
        {!isPublic() && destination !== 'file' && (
          <label className="control">
            <span className="hint">
              Readers cannot reach this copy on your computer. Address of a hosted copy:
            </span>
            <input type="text" value={typedSite} onChange={(event) => setTypedSite(event.target.value)} />
            {!site && (
              <span className="hint problem" role="alert">
                Enter a full address, such as https://example.org/explorer/.
              </span>
            )}
          </label>
        )}
      </div>
      <Route
        site={site}
        settings={{ ...own, hist }}
        own={own}
        name={own.title || `Local differential privacy: ${subjectName}`}
      />
    </Dialog>
  );
}
