import type { ReactNode } from 'react';
import { SketchPad } from '../../charts/SketchPad.tsx';
import { t } from '../../i18n/translate.ts';
import { DRAWN_HEIGHT } from '../../settings/settings.ts';
import { Measured } from '../../ui/figure/Measured.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

const HEIGHT = 96;

export function DrawingControl({ settings: { drawn }, update }: ViewProps): ReactNode {
  const isBlank = drawn.every((height) => height === 0);
  return (
    <div className="shape">
      <Measured height={HEIGHT}>
        <SketchPad
          heights={drawn}
          tallest={DRAWN_HEIGHT}
          height={HEIGHT}
          onChange={(heights) => update({ drawn: heights })}
        />
      </Measured>
      <Phrase as="p" className="hint">
        {isBlank ? t('An empty pad counts as flat.') : t('Drag sideways to draw, or use the arrow keys.')}{' '}
        <button type="button" className="link" onClick={() => update({ drawn: drawn.map(() => 0) })}>
          {t('Clear')}
        </button>
      </Phrase>
    </div>
  );
}
