import { type ReactNode, useEffect } from 'react';
import { activeLanguage } from '../../i18n/catalogue.ts';
import { LANGUAGE_IDS, LANGUAGES } from '../../i18n/languages.ts';
import { t } from '../../i18n/translate.ts';
import { chooseLanguage } from '../../state/language.ts';
import { Menu } from '../../ui/controls/Menu.tsx';

/** It can be found by a reader who knows none of the page's words. */
const GLOBE = (
  <svg viewBox="0 0 20 20" aria-hidden="true">
    <circle cx={10} cy={10} r={8} />
    <ellipse cx={10} cy={10} rx={3.5} ry={8} />
    <path d="M2.5,7.2h15M2.5,12.8h15" />
  </svg>
);

/** A new language draws the page afresh, which would leave a keyboard at its top. */
let hadFocus = false;
const noteFocus = (has: boolean): void => void (hadFocus = has);

export function LanguageMenu(): ReactNode {
  useEffect(() => {
    if (hadFocus) document.querySelector<HTMLElement>('.languages button')?.focus();
    noteFocus(false);
  }, []);
  return (
    <div className="languages">
      <Menu label={t('Language')} icon={GLOBE} isQuiet>
        {LANGUAGE_IDS.map((id) => (
          <button
            key={id}
            type="button"
            lang={id}
            aria-pressed={id === activeLanguage()}
            data-closes
            onClick={() => {
              noteFocus(id !== activeLanguage());
              chooseLanguage(id);
            }}
          >
            {LANGUAGES[id]}
          </button>
        ))}
        <p className="hint">
          {t('The translations are by a language model. No native speaker has reviewed them.')}
        </p>
      </Menu>
    </div>
  );
}
