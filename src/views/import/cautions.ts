import type { ColumnChoices } from '../../data/read/column.ts';
import { describeDroppedCodes, describeSuspectedCodes } from '../../data/read/notices/missing-codes.ts';
import { describeHidden, describeSummaries, describeSuspects } from '../../data/read/notices/named-rows.ts';
import type { ColumnSummary } from '../../data/read/session.ts';
import { t } from '../../i18n/translate.ts';
import type { ImportChoices, ImportState } from '../../state/data/use-import.ts';

interface Remedy {
  label: string;
  change: Partial<ImportChoices>;
}

/** A doubt, and each way to settle it otherwise. */
export interface Caution {
  text: string;
  remedies: Remedy[];
}

const remedy = (label: string, reading: ColumnChoices, patch: ColumnChoices): Remedy => ({
  label,
  change: { reading: { ...reading, ...patch } },
});
const leaveOut = (count: number): string => (count > 1 ? t('Leave them out') : t('Leave it out'));
const putBack = (count: number): string => (count > 1 ? t('Put them back') : t('Put it back'));

function ofCodes({ suspectedCodes, droppedCodes }: ColumnSummary, reading: ColumnChoices): Caution[] {
  const cautions: Caution[] = [];
  if (suspectedCodes.length > 0) {
    const missing = [...(reading.missing ?? []), ...suspectedCodes.map(({ code }) => code)];
    const label =
      suspectedCodes.length > 1 ? t('Leave them out', {}, 'values') : t('Leave it out', {}, 'a value');
    const remedies = [remedy(label, reading, { missing })];
    cautions.push({ text: describeSuspectedCodes(suspectedCodes), remedies });
  }
  if (droppedCodes.length > 0) {
    const label =
      droppedCodes.length > 1 ? t('Put them back', {}, 'values') : t('Put it back', {}, 'a value');
    const remedies = [remedy(label, reading, { missing: undefined })];
    cautions.push({ text: describeDroppedCodes(droppedCodes), remedies });
  }
  return cautions;
}

function ofRows(
  { summaries, suspects, suspectRows, hidden }: ColumnSummary,
  reading: ColumnChoices,
): Caution[] {
  const cautions: Caution[] = [];
  const add = (text: string, label: string, patch: ColumnChoices): void =>
    void cautions.push({ text, remedies: [remedy(label, reading, patch)] });
  const { keepRows, skipRows = [], skipHidden } = reading;
  if (summaries.count > 0) add(describeSummaries(summaries), putBack(summaries.count), { keepRows: true });
  if (suspects.count > 0)
    add(describeSuspects(suspects), leaveOut(suspects.count), { skipRows: [...skipRows, ...suspectRows] });
  if (keepRows)
    add(t('Rows that look like summaries were put back.'), t('Leave them out'), { keepRows: undefined });
  if (hidden > 0)
    add(describeHidden(hidden, skipHidden), skipHidden ? t('Count them') : t('Leave them out'), {
      skipHidden: !skipHidden,
    });
  return cautions;
}

function ofLikelyCounts({ preview, choices: { reading } }: ImportState): Caution[] {
  if (!preview?.likelyCounts || reading.counts !== undefined) return [];
  const { values, counts } = preview.likelyCounts;
  const text = t('“{counts}” may say how many people have each “{values}”.', {
    counts: preview.columns[counts].name,
    values: preview.columns[values].name,
  });
  const change = { column: values, reading: { ...reading, counts } };
  return [{ text, remedies: [{ label: t('Count them so'), change }] }];
}

export function cautionsOf(state: ImportState, summary: ColumnSummary): Caution[] {
  const { reading } = state.choices;
  return [
    ...summary.ambiguities.map(({ text, others }) => ({
      text,
      remedies: others.map(({ label, overrides }) => remedy(label, reading, overrides)),
    })),
    ...ofCodes(summary, reading),
    ...ofRows(summary, reading),
    ...ofLikelyCounts(state),
    ...summary.warnings.map((text) => ({ text, remedies: [] })),
  ];
}
