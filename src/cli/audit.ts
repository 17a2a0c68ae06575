import { parseArgs } from 'node:util';
import { readSamples } from '../data/read/read-samples.ts';
import { describeLeftOut, formatEntry } from '../i18n/audit.ts';
import { formatCount, formatNumber } from '../i18n/format.ts';
import { checkInteger, checkNumber, LIMITS, type Range, reject } from '../ldp/api/check.ts';
import { auditRandomiser } from '../ldp/audit/audit.ts';
import { AUDIT_DEFAULTS, AUDIT_LIMITS, type CommonOptions } from '../ldp/audit/options.ts';
import type { Entry } from '../ldp/audit/report.ts';
import { auditSamples, SAMPLE_LIMITS } from '../ldp/audit/samples.ts';
import type { Findings } from '../ldp/audit/verdict.ts';
import { auditReport } from './audit-report.ts';
import { openFile } from './open-file.ts';
import { isModule, loadMethod } from './own-module.ts';
import { printable, tell } from './tell.ts';

const LEAK_EXIT_CODE = 3;

const HELP = `Usage: wavelet-ldp-explorer audit <module or CSV> --eps <number> [options]

Looks for a leak in a randomiser, and prints a lower bound on its true ε.
Exits with 0 if no leak was found, ${LEAK_EXIT_CODE} on a leak, and 1 if it could not audit.

A module (.js, .mjs or .cjs) exports randomise(x, epsilon, random), for any x from 0 to 1. It is
run as it is, with no sandbox. In a CSV, the first column is the true value and the others are the
report. Send a few values, such as the lowest and the highest, with about ${SAMPLE_LIMITS.advisedRows} rows of each.

  --eps <number>     the promised privacy loss, ${LIMITS.epsilon.min} to ${LIMITS.epsilon.max}
  --reports <count>  how many to draw from a module (default: ${AUDIT_DEFAULTS.reports})
  --seed <number>    (default: ${AUDIT_DEFAULTS.seed})
  -h, --help         show this text`;

function numberIn(flag: string, text: string, check: typeof checkNumber, range: Range): number {
  if (text.trim() === '' || Number.isNaN(Number(text)))
    reject(flag, `a number from ${range.min} to ${range.max}`, text);
  check(flag, Number(text), range);
  return Number(text);
}

function describeReading(rows: number, names: string[]): string {
  const [value, first, ...others] = names.map(formatEntry);
  if (!first) return `Read ${formatCount(rows)} rows: the true value, and then the report.`;
  const report = others.length > 0 ? `${first} to ${others.at(-1)}` : first;
  return `Read ${formatCount(rows)} rows: the true value from ${value}, and the report from ${report}.`;
}

async function auditTable(path: string, options: CommonOptions): Promise<Findings<Entry>> {
  const { samples, names, warnings } = await readSamples(
    await openFile(path, 'What to audit', 'a module or a CSV'),
  );
  tell(describeReading(samples.length, names));
  warnings.forEach(tell);
  const findings = auditSamples({ samples, ...options });
  if (findings.leftOut.length > 0) tell(describeLeftOut(findings));
  return findings;
}

export async function audit(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      eps: { type: 'string' },
      reports: { type: 'string' },
      seed: { type: 'string', default: String(AUDIT_DEFAULTS.seed) },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  if (positionals.length !== 1) throw new Error('Name one module or CSV to audit.');
  if (values.eps === undefined) throw new Error('Give the promised privacy loss, such as --eps 1.');
  const [path] = positionals;
  if (values.reports !== undefined && !isModule(path))
    throw new Error(
      `--reports is for a module, but "${path}" is read as a table, and all its rows are used.`,
    );
  const epsilon = numberIn('--eps', values.eps, checkNumber, LIMITS.epsilon);
  const seed = numberIn('--seed', values.seed, checkInteger, LIMITS.seed);
  const reports = numberIn(
    '--reports',
    values.reports ?? String(AUDIT_DEFAULTS.reports),
    checkInteger,
    AUDIT_LIMITS.reports,
  );

  const findings = isModule(path)
    ? auditRandomiser({ randomise: (await loadMethod(path)).randomise, epsilon, seed, reports })
    : await auditTable(path, { epsilon, seed });
  const { leaks, ceiling } = findings.audit;
  // An audit that cannot fail must not pass.
  if (ceiling <= epsilon)
    throw new Error(
      `Too few reports: they could show an ε of at most ${formatNumber(ceiling)}, so no leak at ε = ${epsilon} could be found. Use many more.`,
    );
  console.log(printable(auditReport(findings, epsilon, AUDIT_DEFAULTS.confidence)));
  if (leaks) process.exitCode = LEAK_EXIT_CODE;
}
