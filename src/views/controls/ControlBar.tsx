import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { Menu } from '../../ui/controls/Menu.tsx';
import { useMedia } from '../../ui/browser/use-media.ts';
import { live } from '../workbench/live.tsx';
import type { ViewProps } from '../workbench/view-props.ts';
import { DataSelect } from './DataControl.tsx';
import { LiveDepth, LiveEpsilon, LivePeople, LiveShape } from './live-controls.tsx';
import { MethodChoices } from './MethodChoices.tsx';
import { WhatToLearn } from './MetricChoice.tsx';
import { MoreControls } from './MoreControls.tsx';
import { HAS_ROOM_FOR_PEOPLE, RedrawButton } from './sliders.tsx';

const LiveMore = live(['eps', 'n', 'J'], MoreControls);

interface ControlBarProps extends ViewProps {
  isOnSlide: boolean;
  ownData: ReactNode;
  onOpenSheet?: () => void;
}

/** ε and J are always in the bar. The other controls join them as there is room, and are else under More. */
export function ControlBar({ isOnSlide, ownData, onOpenSheet, ...props }: ControlBarProps): ReactNode {
  const hasRun = useMedia(HAS_ROOM_FOR_PEOPLE);
  const hasData = useMedia('(min-width: 920px)') && !isOnSlide;
  const hasMenus = useMedia('(min-width: 1200px)') && !isOnSlide;
  const data = <DataSelect key="data" {...props} />;
  const shape = <LiveShape key="shape" {...props} />;
  const people = <LivePeople key="people" {...props} />;
  const redraw = <RedrawButton key="redraw" {...props} />;
  const methods = <MethodChoices {...props} />;
  return (
    <>
      <section className={hasRun ? 'bar top' : 'bar dock'} aria-label={t('Settings')}>
        {hasData && data}
        {hasMenus && <Menu label={t('Your data')}>{ownData}</Menu>}
        {hasRun && people}
        <LiveEpsilon {...props} hasEnds={!isOnSlide} />
        <LiveDepth {...props} />
        {hasRun && redraw}
        {hasMenus && <Menu label={t('Methods')}>{methods}</Menu>}
        <Menu label={t('More')}>
          {!hasData && [data, shape]}
          {!hasMenus && ownData}
          {!hasRun && [people, redraw]}
          <WhatToLearn {...props} />
          {onOpenSheet && (
            <button type="button" data-closes onClick={onOpenSheet}>
              {t('Recommendation to send')}
            </button>
          )}
          {!hasMenus && methods}
          <LiveMore {...props} />
        </Menu>
      </section>
      {hasData && shape}
    </>
  );
}
