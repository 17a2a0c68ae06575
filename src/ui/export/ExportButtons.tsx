import { type ReactNode, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { inOneNotation } from '../../i18n/numbers.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { TableData } from '../Table.tsx';
import { download } from './download.ts';
import type { Captions } from './picture.ts';

interface ExportButtonsProps {
  name: string;
  captions: Captions;
  table?: () => TableData;
  /** Half-finished numbers would be saved under the final settings. */
  disabled: boolean;
  /** Lays the figure out as it would stand alone, for as long as the copying takes. */
  whileAlone: (copy: () => string) => string;
}

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;
type Format = (typeof FORMATS)[number];

/** Saves the figure that these buttons are in. */
export function ExportButtons({
  name,
  captions,
  table,
  disabled,
  whileAlone,
}: ExportButtonsProps): ReactNode {
  const [problem, setProblem] = useState('');

  const contentOf = async (figure: Element | null, format: Format): Promise<Blob> => {
    if (!figure || !table) throw new Error(t('It is not drawn yet.'));
    if (format === 'CSV')
      return new Blob([(await import('../../data/csv.ts')).toCsv(inOneNotation(table))], {
        type: 'text/csv',
      });
    const { toSvg } = await import('./picture.ts');
    const svg = whileAlone(() => toSvg(figure, captions));
    return format === 'PNG'
      ? (await import('./raster.ts')).toPng(svg)
      : new Blob([svg], { type: 'image/svg+xml' });
  };
  const save = (figure: Element | null, format: Format): void => {
    setProblem('');
    contentOf(figure, format).then(
      (content) => download(`${name}.${format.toLowerCase()}`, content),
      (error) => setProblem(sentences(t('The figure could not be saved.'), causeOf(error))),
    );
  };

  return (
    <div className="export actions" role="group" aria-label={t('Export')}>
      <span aria-hidden="true">{t('Export')}</span>
      {FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          disabled={disabled}
          onClick={({ currentTarget }) => save(currentTarget.closest('figure'), format)}
        >
          {format}
        </button>
      ))}
      <p className={problem ? 'hint problem' : 'hint'} role="status">
        {problem || (disabled && t('Waiting for the figure to finish.'))}
      </p>
    </div>
  );
}
