import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { inOneNotation } from '../../i18n/numbers.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { copyText } from '../browser/clipboard.ts';
import type { TableData } from '../figure/Table.tsx';
import { download } from './download.ts';
import type { Captions } from './picture.ts';

interface ExportButtonsProps {
  name: string;
  captions: Captions;
  table?: () => TableData;
  /** What is drawn, for a paper. */
  charts: ReactNode;
  script?: () => Promise<string>;
  /** Half-finished numbers would be saved under the final settings. */
  disabled: boolean;
  /** Lays the figure out as it would stand alone, for as long as the copying takes. */
  whileAlone: (copy: () => string) => string;
}

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;
type Format = (typeof FORMATS)[number] | 'paper';

/** Saves the figure that these buttons are in. */
export function ExportButtons({
  name,
  captions,
  table,
  charts,
  script,
  disabled,
  whileAlone,
}: ExportButtonsProps): ReactNode {
  const [{ problem, news }, tell] = useState<{ problem?: string; news?: string }>({});

  // Fetches the script's code ahead of the click, which reports any failure.
  const prefetch = useEffectEvent(() => void script?.().catch(() => {}));
  const hasScript = script !== undefined;
  useEffect(() => prefetch(), [hasScript]);
  const complain = (error: unknown): void =>
    tell({ problem: sentences(t('The figure could not be saved.'), causeOf(error)) });

  const contentOf = async (figure: Element | null, format: Format): Promise<Blob> => {
    if (!figure || !table) throw new Error(t('It is not drawn yet.'));
    if (format === 'CSV')
      return new Blob([(await import('../../data/csv.ts')).toCsv(inOneNotation(table))], {
        type: 'text/csv',
      });
    if (format === 'paper')
      return new Blob([(await import('./paper.tsx')).toPaperSvg(charts, captions)], {
        type: 'image/svg+xml',
      });
    const { toSvg } = await import('./picture.ts');
    const svg = whileAlone(() => toSvg(figure, captions));
    return format === 'PNG'
      ? (await import('./raster.ts')).toPng(svg)
      : new Blob([svg], { type: 'image/svg+xml' });
  };
  const save = (figure: Element | null, format: Format): void => {
    tell({});
    contentOf(figure, format).then(
      (content) =>
        download(format === 'paper' ? `${name}-paper.svg` : `${name}.${format.toLowerCase()}`, content),
      complain,
    );
  };
  const copy = async (code: string): Promise<void> => {
    if (await copyText(code)) return tell({ news: t('Copied a script that prints this figure’s numbers.') });
    download(`${name}.mjs`, new Blob([code], { type: 'text/javascript' }));
    tell({ news: t('The browser refused to copy the script, so it was downloaded.') });
  };

  return (
    <div className="export actions" role="group" aria-label={t('Export')}>
      <span aria-hidden="true">{t('Export')}</span>
      {[...FORMATS, 'paper' as const].map((format) => (
        <button
          key={format}
          type="button"
          disabled={disabled}
          onClick={({ currentTarget }) => save(currentTarget.closest('figure'), format)}
        >
          {format === 'paper' ? t('SVG for a paper') : format}
        </button>
      ))}
      {script && (
        <button type="button" disabled={disabled} onClick={() => void script().then(copy, complain)}>
          {t('Copy as code')}
        </button>
      )}
      <p className={problem ? 'hint problem' : 'hint'} role="status">
        {problem ?? (disabled ? t('Waiting for the figure to finish.') : news)}
      </p>
    </div>
  );
}
