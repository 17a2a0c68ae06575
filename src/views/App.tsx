import type { ReactNode } from 'react';
import { dismiss, update, useStore } from '../state/store.ts';
import { useRecipe } from '../state/use-recipe.ts';
import { Notices } from '../ui/Notices.tsx';
import { Recovery } from '../ui/Recovery.tsx';
import { useTheme } from '../ui/theme.ts';
import { Embed } from './Embed.tsx';
import { Site } from './Site.tsx';

export function App(): ReactNode {
  const settings = useStore((store) => store.settings);
  const notices = useStore((store) => store.notices);
  const props = { settings, update, recipe: useRecipe(settings) };
  useTheme(settings.theme);
  const Shell = settings.embed.length > 0 ? Embed : Site;
  return (
    <Recovery part="The page" retryOn={settings}>
      <Shell {...props} notices={<Notices notices={notices} onDismiss={dismiss} />} />
    </Recovery>
  );
}
