import { type CSSProperties, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { PRINTABLE_MILLISECONDS } from '../../element/messages.ts';
import { t } from '../../i18n/translate.ts';
import { type FigureId, FIGURES } from '../../settings/figures.ts';
import { FigureAttention, FULL_ATTENTION, NO_ATTENTION } from '../../drag/attention.ts';
import { workers } from '../../state/tasks/workers.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { Magnification } from '../../ui/figure/Measured.tsx';
import { Placed } from '../../ui/figure/placement.tsx';
import { textWidth, useFonts } from '../../ui/figure/text-width.ts';
import { useIsInSight } from '../../drag/sight.ts';
import { usePageScale } from '../../ui/browser/use-page-scale.ts';
import { Figures } from '../workbench/Figures.tsx';
import type { ViewProps } from '../workbench/view-props.ts';
import { Credit } from './Credit.tsx';
import { EmbedControls } from './EmbedControls.tsx';
import { updateAndTell, useHost } from './use-host.ts';

/** A quiet menu's button, with its padding and arrow. */
const menuWidth = (label: string): string => `${(textWidth(label) + 28) / 16}rem`;

/** In a frame, a step's two menus lie over the end of its title's line, and must be given room there. */
function useMenuWidths(): CSSProperties {
  useFonts();
  return {
    '--notes-width': menuWidth(t('Notes')),
    '--options-width': menuWidth(t('Options')),
  } as CSSProperties;
}

export function Embed({ notices, settings, recipe }: ViewProps & { notices: ReactNode }): ReactNode {
  const props = { settings, recipe, update: updateAndTell };
  const { embed, fit, title } = settings;
  const room = fit ? 0 : settings.room;
  const box = useRef<HTMLElement>(null);
  const isInSight = useIsInSight(box);
  const [mayBePrinted, setMayBePrinted] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setMayBePrinted(true), PRINTABLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  useLayoutEffect(() => workers.workAs(isInSight ? 'embed' : 'unseen'), [isInSight]);
  // A separate effect: going back to `page` on each change of sight would start the whole pool.
  useLayoutEffect(() => () => workers.workAs('page'), []);
  const where = fit ? 'frame' : 'embed';
  const scale = usePageScale(where);
  useHost(box);
  const menuWidths = useMenuWidths();
  // A frame that fits has room for one picture at a time.
  const [picked, setPicked] = useState<FigureId>();
  const shown = fit ? [picked && embed.includes(picked) ? picked : embed[0]] : embed;
  const isAlone = shown.length === 1;
  return (
    <main
      className={`embed${fit ? ' fitted' : room ? ' roomy' : ''}`}
      style={{ ...menuWidths, minHeight: room || undefined }}
      ref={box}
    >
      {notices}
      {title && !isAlone && <h1>{title}</h1>}
      {shown.length < embed.length && (
        <Select
          label={t('Figure')}
          value={shown[0]}
          options={[...new Set(embed)].map((id) => [id, FIGURES[id].name] as const)}
          onChange={setPicked}
        />
      )}
      <p className="not-printed">
        {t('This figure is not drawn yet. Scroll to it on the screen, and print again.')}
      </p>
      <Placed where={where} hasRoom={room > 0} title={isAlone ? title : ''}>
        <Magnification value={scale}>
          <FigureAttention value={isInSight || mayBePrinted ? FULL_ATTENTION : NO_ATTENTION}>
            <div className="figures">
              <Figures {...props} ids={shown} />
            </div>
          </FigureAttention>
        </Magnification>
      </Placed>
      {!shown.includes('lesson') && <EmbedControls {...props} />}
      <Credit settings={settings} ids={shown} />
    </main>
  );
}
