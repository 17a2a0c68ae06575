import { type ReactNode, useState } from 'react';
import { readAsOnPage, type TypedNumber } from '../../i18n/typed-number.ts';
import { formatNumber } from '../../i18n/format.ts';
import { formatWith } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import type { Range } from '../../ldp/api/check.ts';
import { TextField } from './TextField.tsx';

interface NumberInputProps {
  label: string;
  value: number;
  range: Range;
  whole?: boolean;
  onChange: (value: number) => void;
}

function readSetting(text: string, isWhole = false): TypedNumber {
  // A researcher may type 1e6 or 2,5e-3.
  if (/^\d+([.,]\d+)?e[-+]?\d+$/i.test(text)) return { value: Number(text.replace(',', '.')) };
  // A whole number has no fraction, so its 10,000 has one meaning.
  return readAsOnPage(isWhole ? text.replace(/^([1-9]\d{0,2})[.,](\d{3})$/, '$1$2') : text);
}

/** Takes a number once it is typed in full, and says why when it cannot. */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { label, value, range, whole, onChange } = props;
  const { min, max } = range;
  const [low, high] = [min, max].map((end) => formatNumber(end, 17));
  const [draft, setDraft] = useState<string>();
  const { value: typed = NaN, problem } = readSetting(draft?.trim() ?? '', whole);
  const isValid = typed >= min && typed <= max && (!whole || Number.isInteger(typed));
  const isWrong = draft !== undefined && !isValid;
  const commit = (): void => {
    if (isValid) onChange(typed);
    setDraft(undefined);
  };
  const advice = whole
    ? t('Enter a whole number from {low} to {high}.', { low, high })
    : t('Enter a number from {low} to {high}.', { low, high });
  return (
    <TextField
      label={label}
      problem={isWrong ? (problem ?? advice) : undefined}
      // An iPhone's pads have no minus.
      inputMode={min < 0 ? undefined : whole ? 'numeric' : 'decimal'}
      value={draft ?? formatWith(value, { maximumSignificantDigits: 17, useGrouping: false })}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && isValid && commit()}
    />
  );
}
