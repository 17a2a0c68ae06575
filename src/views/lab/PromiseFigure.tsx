import type { ReactNode } from 'react';
import { columnsOf } from '../../charts/lab/columns.ts';
import { LOSS_HEIGHT, LossChart } from '../../charts/lab/LossChart.tsx';
import { WITNESS_HEIGHT, WitnessChart } from '../../charts/lab/WitnessChart.tsx';
import { type Axis, formatPosition } from '../../data/units.ts';
import { describeClues, describeLeftOut, describeUnseen } from '../../i18n/audit.ts';
import { formatNumber, percentWith } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { AUDIT_DEFAULTS } from '../../ldp/audit/options.ts';
import type { Entry } from '../../ldp/audit/report.ts';
import type { AuditRequest, AuditResult } from '../../state/lab/audit.ts';
import type { Job } from '../../state/lab/use-job.ts';
import { Figure } from '../../ui/figure/Figure.tsx';
import { FigureTranslation, quoting } from '../../ui/text/untranslated.tsx';
import { originOf } from '../captions/origin.ts';
import { findingOf, type Names } from './promise-words.ts';

const LONGEST_VALUE = 24;

function namesOf(result: AuditResult, axis?: Axis): { inProse: Names; inChart: Names } {
  const { value, other } = result.audit.witness;
  const each = (name: (one: Entry) => string): Names => ({ value: name(value), other: name(other) });
  if ('warnings' in result || !axis) {
    const names = each((one) => String(one).slice(0, LONGEST_VALUE));
    return { inProse: names, inChart: names };
  }
  // The code knows a value only as x.
  const inUnits = (x: Entry): string => formatPosition(axis, Number(x));
  return {
    inProse: each(inUnits),
    inChart: each((x) => `${inUnits(x)} (x = ${formatNumber(Number(x), 4)})`),
  };
}

interface PromiseProps {
  answer: Required<Job<AuditRequest, AuditResult>>['answer'];
  /** Of the data on show, whose units name the values. */
  axis?: Axis;
  busy: boolean;
}

export function PromiseFigure({ answer: { request, result }, axis, busy }: PromiseProps): ReactNode {
  const { claim } = request;
  const { audit, picture, clues } = result;
  const { inProse, inChart } = namesOf(result, axis);
  const columns = columnsOf(picture);
  const isTelling = audit.lower > 0;
  const headings = [inChart.value, inChart.other].flatMap((value) => [
    t('Reports from {value}', { value }),
    t('Telling reports from {value}', { value }),
  ]);
  const remarks = [
    isTelling && describeClues(clues),
    ...('warnings' in result ? [...result.warnings, describeLeftOut(result)] : []),
  ];
  return (
    <FigureTranslation value="no">
      <Figure
        id="lab-promise"
        title={t('Does it keep its promise?')}
        summary={findingOf(result, claim.epsilon, inProse)}
        busy={busy}
        height={WITNESS_HEIGHT + LOSS_HEIGHT}
        table={() => ({
          columns: [t('Report'), ...headings],
          rows: columns.map(({ name, bar }) => [
            name,
            bar.share,
            bar.tellingShare,
            bar.otherShare,
            bar.otherTellingShare,
          ]),
        })}
        origin={() => originOf([claim])}
        extra={
          <>
            <p>{quoting(sentences(...remarks))}</p>
            <p className="note">
              {sentences(
                t('The true ε is at least the measured one, at {confidence} confidence.', {
                  confidence: percentWith(AUDIT_DEFAULTS.confidence, 1),
                }),
                !audit.leaks && describeUnseen(result),
              )}
            </p>
          </>
        }
      >
        <WitnessChart
          picture={picture}
          names={[inChart.value, inChart.other]}
          telling={isTelling ? [audit.witness.share, audit.witness.otherShare] : undefined}
          leaks={audit.leaks}
        />
        <LossChart promised={claim.epsilon} lower={audit.lower} leaks={audit.leaks} />
      </Figure>
    </FigureTranslation>
  );
}
