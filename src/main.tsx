import { followAddress } from './state/address.ts';
import { restoreOwnData } from './state/own-data.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/index.css';
import { startApp } from './views/App.tsx';
import { Site } from './views/Site.tsx';

if (!openSavedFigure()) {
  followAddress();
  restoreOwnData();
}
startApp(Site);
