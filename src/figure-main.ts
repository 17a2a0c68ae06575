// The entry of a downloaded figure, which has no site around it.
import { followLanguage } from './state/language.ts';
import { openSavedFigure } from './state/saved-figure.ts';
import './ui/styles/figure.css';
import { startApp } from './views/App.tsx';

openSavedFigure();
void followLanguage().then(() => startApp());
