import { lazyDialog, lazyPart } from './lazy-part.tsx';

// Kept out of the first screen's download.
export const TradeoffFigures = lazyPart(
  'Trade-offs',
  () => import('./tradeoffs/TradeoffFigures.tsx'),
  <div className="placeholder" />,
);
export const Lesson = lazyPart('The lesson', () => import('./lesson/Lesson.tsx'));
export const LessonStep = lazyPart('The lesson', () => import('./lesson/LessonStep.tsx'));
export const ClassPoll = lazyPart('The class poll', () => import('./poll/ClassPoll.tsx'));
export const ShareDialog = lazyDialog('Share', () => import('./share/ShareDialog.tsx'));
