import { type ReactNode, useContext, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { RankingChart, rankingHeight } from '../../charts/RankingChart.tsx';
import { t } from '../../i18n/translate.ts';
import { applyTheme } from '../../ui/browser/theme.ts';
import { ChartWidth, Magnification, Measured, Stretch } from '../../ui/figure/Measured.tsx';
import { MayGlide } from '../../ui/figure/motion.ts';
import { Phrase } from '../../ui/text/Phrase.tsx';
import { FigureTranslation } from '../../ui/text/untranslated.tsx';
import type { SheetContent } from './content.ts';

/** In pixels. It fits between the margins of A4 and of Letter. */
const PRINTED_WIDTH = 680;
const SQUEEZE = 0.85;

function Body({ content, chart }: { content: SheetContent; chart: ReactNode }): ReactNode {
  const { title, recommendation, caution, settings, table, figure, notes, credit } = content;
  return (
    <article className="sheet" translate={useContext(FigureTranslation)}>
      <h3>{title}</h3>
      <p className="recommendation">{recommendation}</p>
      {caution && <p>{caution}</p>}
      <p className="hint">{settings}</p>
      <table>
        <caption>{table.caption}</caption>
        <thead>
          <tr>
            {table.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {table.note && <p className="hint">{table.note}</p>}
      <div className="sheet-figure">
        <h4>{figure.caption}</h4>
        {chart}
        <p className="hint">{figure.note}</p>
      </div>
      {notes.map(({ heading, text }) => (
        <Phrase as="p" key={heading} className="sheet-note">
          <b>{heading}</b> {text}
        </Phrase>
      ))}
      <p className="hint">{credit}</p>
    </article>
  );
}

/** A place at the end of the page, in the light theme, which a print shows alone. The title names the PDF. */
function usePrintedPlace(title: string): HTMLElement {
  const [place] = useState(() =>
    Object.assign(document.createElement('div'), { className: 'printed-alone' }),
  );
  useLayoutEffect(() => {
    applyTheme(place, false);
    document.body.append(place);
    return () => place.remove();
  }, [place]);
  useLayoutEffect(() => {
    const before = document.title;
    document.title = title;
    return () => void (document.title = before);
  }, [title]);
  return place;
}

/** The sheet as wide as its box, and once more as it is printed. */
export function Sheet({ content }: { content: SheetContent }): ReactNode {
  const { standings, scale } = content.figure;
  const chart = <RankingChart standings={standings} scale={scale} showsBits={false} />;
  const preview = <Measured height={SQUEEZE * rankingHeight(standings.length)}>{chart}</Measured>;
  return (
    <Magnification value={1}>
      <MayGlide value={false}>
        <Stretch value={SQUEEZE}>
          <Body content={content} chart={preview} />
          {createPortal(
            <Body content={content} chart={<ChartWidth value={PRINTED_WIDTH}>{chart}</ChartWidth>} />,
            usePrintedPlace(t('Recommendation')),
          )}
        </Stretch>
      </MayGlide>
    </Magnification>
  );
}
