import { followAddress } from './state/address.ts';
import { restoreOwnData } from './state/own-data.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/index.css';
import { startApp } from './views/App.tsx';
import { Site } from './views/Site.tsx';

const saved = openSavedFigure();
if (!saved?.embed.length) {
  followAddress(saved);
  restoreOwnData();
}
startApp(Site);
