import { type ReactNode, useEffect, useRef, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import type { LabId } from '../../settings/lab-examples.ts';
import type { Update } from '../../settings/settings.ts';
import { useDrafts } from '../../state/lab/drafts.ts';
import { useFilePicker } from '../../ui/controls/use-file-picker.tsx';
import { ControlBar } from '../controls/ControlBar.tsx';
import { useOwnData } from '../import/use-own-data.tsx';
import { DataFailure } from '../workbench/DataFailure.tsx';
import type { ViewProps } from '../workbench/view-props.ts';
import { Answers } from './Answers.tsx';
import { CodePanel } from './CodePanel.tsx';
import { ExamplePicker } from './ExamplePicker.tsx';
import { codeOf } from './examples.ts';
import { isMistake } from './fault-words.ts';
import { FileDialog } from './FileDialog.tsx';
import { useCode } from './use-code.ts';
import { useRun } from './use-run.ts';

/** Write a randomiser, have it audited, and race it. */
export default function Lab(props: ViewProps): ReactNode {
  const { settings } = props;
  const code = useCode(props);
  const run = useRun(props);
  const [isOfferingPython, setIsOfferingPython] = useState(false);
  const auditFile = (file: File): void => {
    setIsOfferingPython(false);
    run.start({ file });
  };
  const ownData = useOwnData({
    drop: { receive: auditFile, label: t('Drop a CSV of values and reports to audit it') },
  });
  const [picker, chooseFile] = useFilePicker(auditFile);

  // The page's own examples run at a tap. A draft may have begun as a link's code, so it waits for Run.
  const pick = (id: LabId): void => {
    code.show(id);
    run.start(id !== 'own' && useDrafts.getState()[id] === undefined ? { code: codeOf(id) } : undefined);
  };
  const ranCode = run.subject && 'code' in run.subject ? run.subject.code : undefined;
  const isStale = ranCode !== undefined && ranCode !== code.text;

  // The bar's “Run again” draws a new seed. A reader who presses it means the code on show, unless that is a link's.
  const updateFromBar: Update = (patch) => {
    props.update(patch);
    const isIdle = run.subject === undefined;
    if ('seed' in patch && code.source !== 'link' && (isIdle || isStale)) run.start({ code: code.text });
  };

  // On a phone the answers are below the code.
  const answers = useRef<HTMLDivElement>(null);
  const found = run.audit.answer?.request.serial;
  useEffect(() => {
    const top = answers.current?.getBoundingClientRect().top ?? 0;
    if (found !== undefined && top > innerHeight / 2) answers.current?.scrollIntoView();
  }, [found]);

  return (
    <div className="lab">
      <p className="headline">{t('Write a randomiser. Does it keep its promise, and at what price?')}</p>
      <ControlBar {...props} update={updateFromBar} isOnSlide={false} ownData={ownData.ways} />
      {ownData.status}
      <DataFailure settings={settings} />
      <ExamplePicker chosen={code.source === 'link' ? undefined : settings.example} onPick={pick} />
      <div className="lab-bench" id="figures" tabIndex={-1}>
        <CodePanel
          example={settings.example}
          code={code}
          fault={ranCode !== undefined && run.fault && isMistake(run.fault) ? run.fault : undefined}
          audit={ranCode === code.text && !run.audit.busy ? run.audit.answer?.result.audit : undefined}
          epsilon={settings.eps}
          isRunning={run.audit.busy || run.race.busy}
          onRun={() => run.start({ code: code.text })}
          onStop={run.stop}
          onOtherLanguage={() => setIsOfferingPython(true)}
        />
        <div
          className={run.audit.answer?.result.audit.leaks ? 'lab-answers leaks' : 'lab-answers'}
          ref={answers}
          // A file's values are the user's own, and the findings quote them.
          translate={run.subject && 'file' in run.subject ? 'no' : undefined}
        >
          <Answers {...props} run={run} isStale={isStale} />
        </div>
      </div>
      {isOfferingPython && (
        <FileDialog epsilon={settings.eps} onChoose={chooseFile} onClose={() => setIsOfferingPython(false)} />
      )}
      {picker}
      {ownData.dialogs}
    </div>
  );
}
