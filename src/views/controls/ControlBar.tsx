import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { Menu } from '../../ui/Menu.tsx';
import { useMedia } from '../../ui/use-media.ts';
import type { ViewProps } from '../view-props.ts';
import { DataSelect } from './DataControl.tsx';
import { MethodChoices } from './MethodChoices.tsx';
import { MoreControls } from './MoreControls.tsx';
import { ShapeControls } from './ShapeControls.tsx';
import { DepthSlider, EpsilonSlider, HAS_ROOM_FOR_PEOPLE, PeopleSlider, RedrawButton } from './sliders.tsx';

interface ControlBarProps extends ViewProps {
  isOnSlide: boolean;
  ownData: ReactNode;
}

/** ε and J are always in the bar. The other controls join them as there is room, and are else under More. */
export function ControlBar({ isOnSlide, ownData, ...props }: ControlBarProps): ReactNode {
  const hasRun = useMedia(HAS_ROOM_FOR_PEOPLE);
  const hasData = useMedia('(min-width: 920px)') && !isOnSlide;
  const hasMenus = useMedia('(min-width: 1200px)') && !isOnSlide;
  const [data, shape] = [<DataSelect key="data" {...props} />, <ShapeControls key="shape" {...props} />];
  const [people, redraw] = [
    <PeopleSlider key="people" {...props} />,
    <RedrawButton key="redraw" {...props} />,
  ];
  const methods = <MethodChoices {...props} />;
  return (
    <>
      <section className={hasRun ? 'bar top' : 'bar dock'} aria-label={t('Settings')}>
        {hasData && data}
        {hasMenus && <Menu label={t('Your data')}>{ownData}</Menu>}
        {hasRun && people}
        <EpsilonSlider {...props} hasEnds={!isOnSlide} />
        <DepthSlider {...props} />
        {hasRun && redraw}
        {hasMenus && <Menu label={t('Methods')}>{methods}</Menu>}
        <Menu label={t('More')}>
          {!hasData && [data, shape]}
          {!hasMenus && ownData}
          {!hasRun && [people, redraw]}
          {!hasMenus && methods}
          <MoreControls {...props} />
        </Menu>
      </section>
      {hasData && shape}
    </>
  );
}
