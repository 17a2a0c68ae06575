import { memo, type ReactNode } from 'react';
import temml from 'temml';

export default memo(function Typeset({ lines }: { lines: string[] }): ReactNode {
  return lines.map((tex) => (
    <div
      key={tex}
      ref={(element) => {
        if (element) temml.render(tex, element, { displayMode: true });
      }}
    />
  ));
});
