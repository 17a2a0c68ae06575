import type { ReactNode } from 'react';
import type { Preview } from '../../data/read/session.ts';
import type { Separator } from '../../data/read/source.ts';
import type { ImportState } from '../../state/use-import.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';

const SEPARATOR_NAMES: Record<Separator, string> = {
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Pipe',
  ' ': 'Spaces',
  none: 'None: one column',
};

export function LayoutControls({
  preview,
  choices: { layout, notation },
  choose,
}: ImportState & { preview: Preview }): ReactNode {
  const { sheets, sheet, separator, headerRow, topRows } = preview;
  const rows = Array.from(
    { length: Math.max(topRows.length, headerRow ?? 0) },
    (_, i) => [i + 1, `${i + 1}: ${topRows[i] ?? '…'}`] as const,
  );
  return (
    <div className="field-row">
      {sheets && sheet !== undefined && (
        <Select
          label="Sheet"
          value={sheet}
          options={sheets.map((name) => [name, name])}
          onChange={(name) => choose({ layout: { sheet: name } })}
        />
      )}
      {separator && (
        <Select
          label="Separator"
          value={separator}
          options={optionsOf(SEPARATOR_NAMES)}
          onChange={(chosen) => choose({ layout: { ...layout, separator: chosen } })}
        />
      )}
      {headerRow !== undefined && (
        <Select
          label="Header row"
          value={headerRow}
          options={[[0, 'None'], ...rows]}
          onChange={(row) => choose({ layout: { ...layout, headerRow: row } })}
        />
      )}
      <Select
        label="Decimal mark"
        value={notation.decimal ?? 'auto'}
        options={optionsOf({ auto: 'Detect', '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' })}
        onChange={(mark) =>
          choose({ notation: { ...notation, decimal: mark === 'auto' ? undefined : mark } })
        }
      />
    </div>
  );
}
