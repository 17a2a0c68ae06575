import type { ReactNode } from 'react';
import { dismiss, update, useStore } from '../state/store.ts';
import { useCrowd } from '../state/use-crowd.ts';
import { Notices } from '../ui/Notices.tsx';
import { useTheme } from '../ui/theme.ts';
import { ExploreFigures } from './explore/ExploreFigures.tsx';
import { Workbench } from './Workbench.tsx';

export function App(): ReactNode {
  const settings = useStore((store) => store.settings);
  const notices = useStore((store) => store.notices);
  const scope = { settings, update, crowd: useCrowd(settings) };
  useTheme(settings.theme);
  return (
    <div className="site">
      <header className="masthead">
        <h1>Wavelet LDP Explorer</h1>
        <p className="tagline">Learn a crowd’s distribution without learning anyone’s number.</p>
      </header>
      <Notices notices={notices} onDismiss={dismiss} />
      <main>
        <Workbench scope={scope}>
          <ExploreFigures {...scope} />
        </Workbench>
      </main>
    </div>
  );
}
