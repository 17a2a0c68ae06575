import type { Fault, Shape } from '../ldp/audit/faults.ts';
import type { Entry } from '../ldp/audit/report.ts';
import { formatEntry } from './audit.ts';
import { msg, sentences, t, type Text } from './translate.ts';

const SHAPES: Partial<Record<Shape, Text>> = {
  list: msg('another list'),
  promise: msg('a promise'),
  object: msg('an object'),
  function: msg('a function'),
};

const whatToSend = (rows: number): string =>
  t('Send a few true values, such as the lowest and the highest, with about {rows} reports of each.', {
    rows,
  });

function causeOf(fault: Fault): string {
  switch (fault.cause) {
    case 'not-finite':
      return t('A report holds {found}. Every number in a report must be finite.', { found: fault.found });
    case 'wrong-shape': {
      const found = SHAPES[fault.found]?.() ?? fault.found;
      return sentences(
        fault.inList ? t('A report’s list holds {found}.', { found }) : t('A report is {found}.', { found }),
        t('Return a number, a boolean or a text, or a flat list of them.'),
      );
    }
    case 'long-list':
      return t('A report has {length} entries. Send at most {most}.', {
        length: fault.length,
        most: fault.most,
      });
    case 'long-text':
      return t('A report has {length} characters. Send at most {most}.', {
        length: fault.length,
        most: fault.most,
      });
    case 'wrong-count':
      return t('{asked} reports were asked for, but another number of them came back.', {
        asked: fault.asked,
      });
    case 'needs-estimate':
      return t('A report that is a list needs an estimate function of its own.');
    case 'one-value':
      return sentences(
        t('An audit compares at least two true values, but there are fewer.'),
        whatToSend(fault.advised),
      );
    case 'few-rows':
      return sentences(
        t(
          'There are too few rows: an audit needs at least {least} for each of two values, but {value} has {rows}.',
          { least: fault.least, value: formatEntry(fault.value), rows: fault.rows },
        ),
        whatToSend(fault.advised),
      );
    case 'many-values':
      return sentences(
        t('There are more than {most} distinct true values.', { most: fault.most }),
        whatToSend(fault.advised),
      );
  }
}

/** What stopped an audit, and what to do. `showValue` words the true value that the report came from. */
export function describeFault(fault: Fault, showValue: (value: Entry) => string = formatEntry): string {
  const value = 'value' in fault && fault.cause !== 'few-rows' ? fault.value : undefined;
  return sentences(
    causeOf(fault),
    value !== undefined && t('The true value was {value}.', { value: showValue(value) }),
  );
}
