import type { ReactNode } from 'react';
import { DataControl } from './controls/DataControl.tsx';
import { MethodControl } from './controls/MethodControl.tsx';
import { MoreControls } from './controls/MoreControls.tsx';
import { DepthSlider, EpsilonSlider, PeopleSlider, RedrawButton } from './controls/sliders.tsx';
import { OwnData } from './import/OwnData.tsx';
import { MethodGuide } from './MethodGuide.tsx';
import type { Scope } from './scope.ts';

/** The controls beside a column of figures. On a phone, ε and J stay at the bottom of the screen. */
export function Workbench({ scope, children }: { scope: Scope; children: ReactNode }): ReactNode {
  return (
    <div className="workbench">
      <section className="controls" aria-label="Settings">
        <DataControl {...scope} />
        <OwnData />
        <PeopleSlider {...scope} />
        <div className="dock">
          <EpsilonSlider {...scope} />
          <DepthSlider {...scope} />
        </div>
        <div className="actions">
          <RedrawButton {...scope} />
        </div>
        <MethodControl {...scope} />
        <MoreControls {...scope} />
      </section>
      <div className="figures" id="figures" tabIndex={-1}>
        {children}
        <MethodGuide />
      </div>
    </div>
  );
}
