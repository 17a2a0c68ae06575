// The entry of a downloaded figure, which has no site around it.
import { followLanguage } from './state/language.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/figure.css';
import { startApp } from './views/App.tsx';

void openSavedFigure().then(async (saved) => {
  if (!saved) return;
  await followLanguage();
  startApp();
});
