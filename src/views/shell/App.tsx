import { type ComponentType, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followMoves } from '../../state/pace.ts';
import { dismiss, update, useStore } from '../../state/store.ts';
import { leaveKeysToInputMethods } from '../../ui/browser/input-methods.ts';
import { Notices } from '../../ui/feedback/Notices.tsx';
import { Recovery } from '../../ui/feedback/Recovery.tsx';
import { useTheme } from '../../ui/browser/theme.ts';
import { FigureTranslation } from '../../ui/text/untranslated.tsx';
import { Embed } from '../embed/Embed.tsx';
import { useWithRecipe } from '../workbench/live.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

type Shell = ComponentType<ViewProps & { notices: ReactNode }>;

function App({ Site }: { Site: Shell }): ReactNode {
  const settings = useStore((store) => store.rested);
  const notices = useStore((store) => store.notices);
  const props = { ...useWithRecipe(settings), update };
  useTheme(settings.theme);
  const Shown = settings.embed.length > 0 ? Embed : Site;
  return (
    <Recovery retryOn={settings}>
      <FigureTranslation value={settings.data === 'file' ? 'no' : undefined}>
        <Shown {...props} notices={<Notices notices={notices} onDismiss={dismiss} />} />
      </FigureTranslation>
    </Recovery>
  );
}

/** A new language starts every part afresh, so that none keeps a text of the last. */
function Translated({ Site }: { Site: Shell }): ReactNode {
  return <App key={useStore((store) => store.language)} Site={Site} />;
}

/** Shows an embed, or the site where the settings name none. */
export function startApp(Site: Shell = Embed): void {
  leaveKeysToInputMethods();
  followMoves();
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <StrictMode>
      <Translated Site={Site} />
    </StrictMode>,
  );
}
