import { memo, type ReactNode } from 'react';
import { penOf } from '../charts/pens.ts';
import { Swatch } from '../charts/parts/Tooltip.tsx';
import { METHOD_IDS, METHODS } from '../ldp/methods.ts';
import { GLOSSARY } from '../ui/glossary.ts';

export const Guide = memo(function Guide(): ReactNode {
  const descriptions = [...new Set(METHOD_IDS.map((id) => METHODS[id].description))];
  return (
    <section className="guide" aria-label="Guide">
      <details className="fold">
        <summary>How the methods work</summary>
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
      </details>
      <details className="fold">
        <summary>Glossary</summary>
        <dl>
          {Object.values(GLOSSARY).map(({ name, meaning }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </details>
    </section>
  );
});
