import { followAddress } from './state/address.ts';
import { followLanguage } from './state/language.ts';
import { restoreOwnData } from './state/data/own-data.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/index.css';
import { startApp } from './views/shell/App.tsx';
import { Site } from './views/shell/Site.tsx';

async function start(): Promise<void> {
  // Only the one-file build is ever saved.
  const saved = import.meta.env.MODE === 'portable' ? openSavedFigure() : undefined;
  const isSite = !saved?.embed.length;
  if (isSite) followAddress(saved);
  await followLanguage();
  if (isSite) restoreOwnData();
  startApp(Site);
}

void start();
