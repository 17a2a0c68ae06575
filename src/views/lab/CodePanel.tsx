import { type ReactNode, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import type { Audit } from '../../ldp/audit/verdict.ts';
import type { LabId } from '../../settings/lab-examples.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { drawMarked, rich } from '../../ui/text/rich.tsx';
import { quoting } from '../../ui/text/untranslated.tsx';
import type { Fault } from '../../worker/lab/faults.ts';
import { Editor } from './Editor.tsx';
import { aboutOf, codeOf, nameOf } from './examples.ts';
import { faultInWords } from './fault-words.ts';
import type { Code } from './use-code.ts';

interface CodePanelProps {
  example: LabId;
  code: Code;
  /** What went wrong in the last run. It stays while the reader mends it. */
  fault?: Fault;
  /** What the audit found in the code on show. */
  audit?: Audit<unknown>;
  epsilon: number;
  isRunning: boolean;
  onRun: () => void;
  onStop: () => void;
  onOtherLanguage: () => void;
}

function LinkNotice({ example, code }: Pick<CodePanelProps, 'example' | 'code'>): ReactNode {
  return (
    <div className="notice lab-link" role="status">
      <p>
        {t(
          'This code came in a link: it is the sender’s, not this site’s. It runs only if you press Run, with no network and no storage.',
        )}
      </p>
      {code.wouldReplaceDraft && (
        <div className="actions">
          <span>{t('You have a draft of your own.')}</span>
          <button type="button" onClick={() => code.show(example)}>
            {t('Back to my draft')}
          </button>
          <button type="button" onClick={() => code.write(code.text)}>
            {t('Replace it with this')}
          </button>
        </div>
      )}
    </div>
  );
}

const asCode = (words: ReactNode): ReactNode => <code translate="no">{words}</code>;

export function CodePanel(props: CodePanelProps): ReactNode {
  const { example, code, fault, audit, epsilon, isRunning, onRun, onStop, onOtherLanguage } = props;
  const [isResetting, setIsResetting] = useState(false);
  const reset = (): void => {
    code.write(codeOf(example));
    setIsResetting(false);
  };
  return (
    <section className="lab-code" aria-label={t('Code')}>
      <header>
        <h2>{code.source === 'link' ? t('Code from a link') : nameOf(example)}</h2>
        {code.source === 'draft' && (
          <button type="button" className="quiet" onClick={() => setIsResetting(true)}>
            {t('Undo my changes')}
          </button>
        )}
        {isRunning && (
          <button type="button" onClick={onStop}>
            {t('Stop')}
          </button>
        )}
        <button
          type="button"
          className="primary"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={onRun}
        >
          {t('Run', {}, 'the code')}
        </button>
      </header>
      {code.source === 'link' ? (
        <LinkNotice {...props} />
      ) : (
        <p>{drawMarked(aboutOf(example, code.source === 'draft' ? audit : undefined, epsilon), {})}</p>
      )}
      {code.isLinkDamaged && (
        <p className="notice warning" role="alert">
          {t('The link’s code is damaged, perhaps cut short, so it is not shown.')}
        </p>
      )}
      {fault && (
        <p className="notice warning" role="alert">
          {quoting(faultInWords(fault))}
        </p>
      )}
      <Editor
        text={code.text}
        isLocked={code.wouldReplaceDraft}
        faultyLine={fault?.cause === 'thrown' ? fault.line : undefined}
        onChange={code.write}
        onRun={onRun}
      />
      <p className="hint">
        {rich(
          '<code>x</code> is one person’s value, scaled to lie from 0 to 1, and <code>random()</code> draws a number between 0 and 1. Return their report: a number, a label or a list.',
          { code: asCode },
        )}
      </p>
      <details className="hint">
        <summary>{t('Write the collector too')}</summary>
        <p>
          {rich(
            'Add <code>function estimate(reports, epsilon)</code>, which returns the share of people in each of any number of equal bins. <code>normSub(shares)</code> makes rough shares add up to 1, with none negative. Lists need it; for numbers and labels the Lab can learn one.',
            { code: asCode },
          )}
        </p>
      </details>
      <p className="hint">
        <button type="button" className="link" onClick={onOtherLanguage}>
          {t('Python, or any other language')}
        </button>
      </p>
      {isResetting && (
        <Dialog
          title={t('Undo my changes')}
          className="lab-dialog"
          onClose={() => setIsResetting(false)}
          action={
            <button type="button" className="primary" onClick={reset}>
              {t('Discard my changes')}
            </button>
          }
        >
          <p>{t('Your changes to “{name}” will be lost.', { name: nameOf(example) })}</p>
        </Dialog>
      )}
    </section>
  );
}
