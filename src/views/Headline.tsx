import type { ReactNode } from 'react';
import type { DataId } from '../state/settings.ts';
import { useHeld } from '../ui/dragging.ts';
import { formatCount } from '../i18n/format.ts';
import type { ViewProps } from './view-props.ts';

const QUESTIONS: Partial<Record<DataId, (count: string) => string>> = {
  earnings: (count) => `what ${count} people earn without learning what any one of them earns`,
  flights: (count) => `when ${count} flights leave without learning when any one of them leaves`,
  work: (count) => `how much ${count} people work without learning how much any one of them works`,
  diamonds: (count) => `what ${count} diamonds weigh without learning what any one of them weighs`,
};
const ANY_DATA = (count: string): string => `the shape of ${count} values without learning any one of them`;

/** The question that the view answers. */
export function Headline({ settings, recipe }: ViewProps): ReactNode {
  // A longer number could wrap the line, and move the slider from under the pointer.
  const n = useHeld(recipe?.n ?? 0);
  const question = (QUESTIONS[settings.data] ?? ANY_DATA)(n > 1 ? formatCount(n) : 'many');
  return (
    <p className="headline">
      {settings.view === 'explore'
        ? `Can we learn ${question}?`
        : 'What does privacy cost, and how can it cost less?'}
    </p>
  );
}
