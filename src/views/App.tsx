import { type ComponentType, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { dismiss, update, useStore } from '../state/store.ts';
import { useRecipe } from '../state/use-recipe.ts';
import { Notices } from '../ui/Notices.tsx';
import { Recovery } from '../ui/Recovery.tsx';
import { useTheme } from '../ui/theme.ts';
import { Embed } from './embed/Embed.tsx';
import { MADE_UP } from './embed/sources.ts';
import type { ViewProps } from './view-props.ts';

type Shell = ComponentType<ViewProps & { notices: ReactNode }>;

function App({ Site }: { Site: Shell }): ReactNode {
  const settings = useStore((store) => store.settings);
  const notices = useStore((store) => store.notices);
  // A lesson's step loads its own data.
  const needsData = settings.embed.join() !== 'lesson';
  const props = { settings, update, recipe: useRecipe(needsData ? settings : { ...settings, ...MADE_UP }) };
  useTheme(settings.theme);
  const Shown = settings.embed.length > 0 ? Embed : Site;
  return (
    <Recovery retryOn={settings}>
      <Shown {...props} notices={<Notices notices={notices} onDismiss={dismiss} />} />
    </Recovery>
  );
}

/** A new language starts every part afresh, so that none keeps a text of the last. */
function Translated({ Site }: { Site: Shell }): ReactNode {
  return <App key={useStore((store) => store.language)} Site={Site} />;
}

/** Shows an embed, or the site where the settings name none. */
export function startApp(Site: Shell = Embed): void {
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <StrictMode>
      <Translated Site={Site} />
    </StrictMode>,
  );
}
