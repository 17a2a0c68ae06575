import { memo, type ReactNode } from 'react';
import { penOf } from '../../charts/pens.ts';
import { Swatch } from '../../charts/parts/Tooltip.tsx';
import { methodDescription, methodLabel } from '../../i18n/methods.ts';
import { t } from '../../i18n/translate.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { GLOSSARY } from '../../ui/text/glossary.ts';
import { Phrase } from '../../ui/text/Phrase.tsx';

export const Guide = memo(function Guide(): ReactNode {
  const descriptions = [...new Set(METHOD_IDS.map(methodDescription))];
  return (
    <section className="guide" aria-label={t('Guide')}>
      <details className="fold">
        <summary>{t('How the methods work')}</summary>
        <p>{t('Every method gets the same people and the same ε, and each person reports once.')}</p>
        <dl>
          {descriptions.map((description) => (
            <div key={description}>
              <dt>
                {METHOD_IDS.filter((id) => methodDescription(id) === description).map((id) => (
                  <Phrase key={id}>
                    <Swatch pen={penOf(id)} />
                    {methodLabel(id)}
                  </Phrase>
                ))}
              </dt>
              <dd>{description}</dd>
            </div>
          ))}
        </dl>
      </details>
      <details className="fold">
        <summary>{t('Glossary')}</summary>
        <dl>
          {Object.values(GLOSSARY).map(({ name, meaning }) => (
            <div key={name()}>
              <dt>{name()}</dt>
              <dd>{meaning()}</dd>
            </div>
          ))}
        </dl>
      </details>
    </section>
  );
});
