// The entry of a downloaded figure, which has no site around it.
import { followLanguage } from './state/language.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/figure.css';
import { startApp } from './views/shell/App.tsx';

openSavedFigure();
// The font is in the file, so waiting for it is brief, and no text moves afterwards.
const font = document.fonts.load('1em "Source Sans 3"', 'aε');
void Promise.allSettled([followLanguage(), font]).then(() => startApp());
