import { type ReactNode, useRef, useState } from 'react';
import type { TableData } from '../Table.tsx';
import { download } from './download.ts';
import type { Captions } from './picture.ts';

interface ExportMenuProps {
  name: string;
  captions: Captions;
  table?: () => TableData;
  /** Half-finished numbers would be saved under the final settings. */
  disabled: boolean;
}

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;

export function ExportMenu({ name, captions, table, disabled }: ExportMenuProps): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const [problem, setProblem] = useState('');

  const contentOf = async (format: (typeof FORMATS)[number]): Promise<Blob> => {
    const figure = menu.current?.closest('figure');
    if (!figure || !table) throw new Error('it is not drawn yet');
    if (format === 'CSV') return new Blob([(await import('./csv.ts')).toCsv(table())], { type: 'text/csv' });
    const { toPng, toSvg } = await import('./picture.ts');
    const svg = toSvg(figure, captions);
    return format === 'PNG' ? toPng(svg) : new Blob([svg], { type: 'image/svg+xml' });
  };
  const save = (format: (typeof FORMATS)[number]): void => {
    setProblem('');
    contentOf(format).then(
      (content) => download(`${name}.${format.toLowerCase()}`, content),
      ({ message }: Error) => setProblem(`The figure could not be saved: ${message}`),
    );
  };

  return (
    <div
      className="export"
      ref={menu}
      onBlur={({ relatedTarget }) =>
        relatedTarget && !menu.current?.contains(relatedTarget) && setIsOpen(false)
      }
      onKeyDown={({ key }) => {
        if (key !== 'Escape') return;
        setIsOpen(false);
        menu.current?.querySelector('button')?.focus();
      }}
    >
      <button type="button" className="quiet" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Export
      </button>
      {isOpen && (
        <div className="menu">
          {FORMATS.map((format) => (
            <button key={format} type="button" disabled={disabled} onClick={() => save(format)}>
              {format}
            </button>
          ))}
          <p className={problem ? 'hint problem' : 'hint'} role="status">
            {problem || (disabled && 'Waiting for the figure to finish.')}
          </p>
        </div>
      )}
    </div>
  );
}
