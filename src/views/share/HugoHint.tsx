import type { ReactNode } from 'react';
import { rich } from '../../ui/text/rich.tsx';

export const HugoHint = (): ReactNode => (
  <p className="hint">
    {rich('Hugo drops this snippet unless you set {option}.', {
      option: <code>markup.goldmark.renderer.unsafe = true</code>,
    })}
  </p>
);
