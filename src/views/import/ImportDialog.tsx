import { type ReactNode, useEffect, useRef, useState } from 'react';
import { LONGEST_LABEL } from '../../data/histogram/histogram-schema.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { adoptOwnData } from '../../state/data/own-data.ts';
import { type ImportChoices, useImport } from '../../state/data/use-import.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { Failure } from '../../ui/feedback/Failure.tsx';
import { quoting, untranslated } from '../../ui/text/untranslated.tsx';
import { AxisNaming } from './AxisNaming.tsx';
import { BoundsStep } from './BoundsStep.tsx';
import { ColumnControls, LayoutControls } from './LayoutControls.tsx';
import { PreviewTable } from './PreviewTable.tsx';
import { ReadingReport } from './ReadingReport.tsx';
import { readBounds } from './typed-bounds.ts';

interface ImportDialogProps {
  file: File;
  /** While it is closed, it keeps the values that it has read. */
  open: boolean;
  onUse: () => void;
  onClose: () => void;
}

export default function ImportDialog({ file, open, onUse, onClose }: ImportDialogProps): ReactNode {
  const state = useImport(file);
  const { preview, column, summary, scaling, population, error, retry, pending, progress } = state;
  const { naming } = state.choices;
  // The last preview stays while another layout is tried, so that its controls keep the focus, and survive a refusal.
  const [shown, setShown] = useState(preview);
  if (preview && preview !== shown) setShown(preview);
  const axis = preview &&
    summary &&
    scaling && {
      label: naming?.label ?? preview.columns[column].name.slice(0, LONGEST_LABEL),
      ...scaling,
      unit: naming?.unit ?? summary.unit,
    };
  const isRefused = axis !== undefined && readBounds(state.choices.typed, axis).domain === undefined;
  const isReady = population !== undefined && !isRefused;
  const adopt = (): void => {
    if (!axis || !isReady) return;
    adoptOwnData({
      name: t('{file}: {column}', { file: file.name, column: axis.label }),
      axis,
      counts: population.counts,
    });
    state.accept();
    onUse();
  };
  const cancel = (): void => {
    state.cancel();
    onClose();
  };
  // Enter may come while the bounds just typed are still being counted. It then waits for them, and for nothing later.
  const enteredAt = useRef<ImportChoices>(undefined);
  const enter = (): void => {
    if (isReady) adopt();
    else if (summary) enteredAt.current = state.choices;
  };
  useEffect(() => {
    if (!isReady || enteredAt.current !== state.choices) return;
    enteredAt.current = undefined;
    adopt();
  });
  const accept = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isReady && document.activeElement?.matches('dialog')) accept.current?.focus();
  }, [isReady, open]);
  if (!open) return null;
  return (
    <Dialog
      title={untranslated(file.name)}
      onClose={cancel}
      onEnter={enter}
      footnote={t('The file is read in your browser and sent nowhere.')}
      action={
        <button ref={accept} type="button" className="primary" disabled={!isReady} onClick={adopt}>
          {t('Use this data')}
        </button>
      }
    >
      {shown && <ColumnControls {...state} preview={shown} />}
      {shown && <PreviewTable {...state} preview={shown} />}
      {pending && !summary && (
        <label className="control">
          {t('Reading…')}
          <progress value={progress} />
        </label>
      )}
      {retry && <Failure onRetry={retry}>{sentences(t('The file could not be read.'), error)}</Failure>}
      {error && !retry && (
        <p className="problem" role="alert">
          {quoting(sentences(error, t('The data in use is unchanged.')))}
        </p>
      )}
      {summary && <ReadingReport {...state} summary={summary} />}
      {summary && axis && <BoundsStep {...state} summary={summary} axis={axis} />}
      {shown && <LayoutControls {...state} preview={shown} />}
      {axis && (
        <AxisNaming axis={axis} onChange={(patch) => state.choose({ naming: { ...naming, ...patch } })} />
      )}
    </Dialog>
  );
}
