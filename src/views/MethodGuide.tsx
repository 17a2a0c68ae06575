import { memo, type ReactNode } from 'react';
import { penOf } from '../charts/style.ts';
import { Swatch } from '../charts/Tooltip.tsx';
import { METHOD_IDS, METHODS } from '../ldp/methods.ts';

export const MethodGuide = memo(function MethodGuide(): ReactNode {
  const descriptions = [...new Set(METHOD_IDS.map((id) => METHODS[id].description))];
  return (
    <section className="guide">
      <h2>How the methods work</h2>
      <p>Every method gets the same people and the same ε, and each person reports once.</p>
      <dl>
        {descriptions.map((description) => (
          <div key={description}>
            <dt>
              {METHOD_IDS.filter((id) => METHODS[id].description === description).map((id) => (
                <span key={id}>
                  <Swatch pen={penOf(id)} />
                  {METHODS[id].label}
                </span>
              ))}
            </dt>
            <dd>{description}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
});
