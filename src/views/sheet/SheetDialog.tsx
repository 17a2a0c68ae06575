import { type ReactNode, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Settings } from '../../settings/settings.ts';
import { HidesTruth } from '../../state/tasks/withhold.ts';
import { Checkbox } from '../../ui/controls/choices.tsx';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { NumberInput } from '../../ui/controls/NumberInput.tsx';
import { download } from '../../ui/export/download.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { WhatToLearn } from '../controls/MetricChoice.tsx';
import { bind, type ViewProps } from '../workbench/view-props.ts';
import { contentOf, type SheetContent } from './content.ts';
import { toMarkdown } from './markdown.ts';
import { pictureOf } from './picture.tsx';
import { Sheet } from './Sheet.tsx';
import { type Findings, useFindings } from './use-findings.ts';

type SheetDialogProps = ViewProps & { onClose: () => void };

async function saveMarkdown(content: SheetContent): Promise<void> {
  const text = toMarkdown(content, await pictureOf(content));
  download('recommendation.md', new Blob([text], { type: 'text/markdown' }));
}

/** The settings with which Explore runs the best method, and measures it as the sheet did. */
function inExplore({ contenders: [{ experiment }], trials }: Findings): Partial<Settings> {
  const { method, J, grid } = experiment;
  return {
    view: 'explore',
    full: 'none',
    methods: [method],
    trials,
    grid: grid as Settings['grid'],
    ...(J !== undefined && { J }),
  };
}

function Recommendation({
  onClose,
  consent,
  ...props
}: SheetDialogProps & { consent: ReactNode }): ReactNode {
  const { findings, progress } = useFindings(props);
  const content = findings && contentOf(findings);
  const [problem, setProblem] = useState<string>();
  const save = (): void => {
    setProblem(undefined);
    if (content)
      saveMarkdown(content).catch((error) =>
        setProblem(sentences(t('The sheet could not be saved.'), causeOf(error))),
      );
  };
  const leaveFor = (patch: Partial<Settings>): void => {
    onClose();
    props.update(patch);
  };
  return (
    <Dialog
      title={t('Recommendation to send')}
      keepsChanges
      onClose={onClose}
      action={
        <>
          <button type="button" disabled={!content} onClick={save}>
            Markdown
          </button>
          <button type="button" className="primary" disabled={!content} onClick={() => print()}>
            {t('Print or PDF')}
          </button>
        </>
      }
    >
      <div className="field-row">
        <WhatToLearn {...props} />
        <NumberInput label={t('Privacy loss ε')} range={LIMITS.epsilon} {...bind(props, 'eps')} />
      </div>
      <div className="sheet-choices">
        {consent}
        <button
          type="button"
          className="link"
          disabled={!findings}
          onClick={() => findings && leaveFor(inExplore(findings))}
        >
          {t('Show it in Explore')}
        </button>
        <button
          type="button"
          className="link"
          onClick={() => leaveFor({ view: 'tradeoffs', full: 'planner' })}
        >
          {t('How many people would do?')}
        </button>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <div className="sheet-place" aria-busy={!content}>
        {content ? (
          <Sheet content={content} />
        ) : (
          <label className="control">
            {t('Running every method at every J…')}
            <progress value={progress} />
          </label>
        )}
      </div>
    </Dialog>
  );
}

/** One sheet that says which method and J learn the chosen statistic best, and how well. */
export default function SheetDialog(props: SheetDialogProps): ReactNode {
  const [hasTruth, setHasTruth] = useState(false);
  const consent = (
    <Checkbox checked={hasTruth} onChange={setHasTruth}>
      {t('Include the true values, unprotected')}
    </Checkbox>
  );
  return (
    <HidesTruth value={!hasTruth}>
      <Recommendation {...props} consent={consent} />
    </HidesTruth>
  );
}
