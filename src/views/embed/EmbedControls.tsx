import type { ComponentType, ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import type { ControlId } from '../../settings/figures.ts';
import { Menu } from '../../ui/controls/Menu.tsx';
import { DataSelect } from '../controls/DataControl.tsx';
import { LiveDepth, LiveEpsilon, LivePeople, LiveShape } from '../controls/live-controls.tsx';
import { MethodChoices } from '../controls/MethodChoices.tsx';
import { hasShapeControls } from '../controls/ShapeControls.tsx';
import { RedrawButton } from '../controls/sliders.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

function DataControl(props: ViewProps): ReactNode {
  const shape = hasShapeControls(props.settings) && <LiveShape {...props} />;
  return (
    <>
      <DataSelect {...props} />
      {shape && props.settings.fit ? <Menu label={t('Shape')}>{shape}</Menu> : shape}
    </>
  );
}

const CONTROLS: Record<ControlId, ComponentType<ViewProps>> = {
  data: DataControl,
  n: LivePeople,
  eps: (props) => <LiveEpsilon {...props} hasEnds={props.settings.controls.length < 3} />,
  J: (props) => <LiveDepth {...props} hasAuto />,
  methods: (props) => (
    <Menu label={t('Methods')}>
      <MethodChoices {...props} />
    </Menu>
  ),
  redraw: RedrawButton,
};

/** The controls that the author chose. */
export function EmbedControls(props: ViewProps): ReactNode {
  const { controls } = props.settings;
  return (
    controls.length > 0 && (
      <div className="stage-controls">
        {Object.entries(CONTROLS).map(
          ([id, Control]) => controls.includes(id as ControlId) && <Control key={id} {...props} />,
        )}
      </div>
    )
  );
}
