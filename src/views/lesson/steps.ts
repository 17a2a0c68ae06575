import { methodSource } from '../../i18n/methods.ts';
import { readChanges } from '../../settings/link.ts';
import { DEFAULTS, type Settings } from '../../settings/settings.ts';
import { lessonOf, type StepId } from '../../settings/lesson-steps.ts';
import { byId } from '../workbench/by-id.tsx';
import type { Sources } from '../embed/sources.ts';
import type { Step } from './step.ts';

const FILES = import.meta.glob<Step>('./steps/*.tsx', { eager: true, import: 'default' });

export const stepOf = (id: StepId): Step => byId(FILES, id);

/** The settings that the page's current step starts with, and those with the reader's changes. */
export function settingsOfStep(page: Settings): { start: Settings; settings: Settings } {
  const start = { ...DEFAULTS, ...stepOf(lessonOf(page).id).preset };
  return { start, settings: readChanges(page.try, start) };
}

export function sourcesOfStep(page: Settings): Sources {
  const { sources } = stepOf(lessonOf(page).id);
  return { data: settingsOfStep(page).settings, methods: [methodSource('wavelet')], ...sources };
}
