import { lazy } from 'react';

// Kept out of the first screen's download.
export const TradeoffFigures = lazy(() => import('./tradeoffs/TradeoffFigures.tsx'));
export const Lesson = lazy(() => import('./lesson/Lesson.tsx'));
export const LessonStep = lazy(() => import('./lesson/LessonStep.tsx'));
