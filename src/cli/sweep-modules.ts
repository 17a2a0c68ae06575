// A method that leaks wins any race, so a sweep audits each module and says so beside its errors.
import { auditRandomiser } from '../ldp/audit/audit.ts';
import { AuditError } from '../ldp/audit/faults.ts';
import { formatBound } from './audit-report.ts';
import { isModule, type LoadedMethod, loadMethod } from './own-module.ts';
import type { SweepFlags } from './sweep-flags.ts';
import { tell } from './tell.ts';

type Cells = (string | number)[];

export interface Modules {
  /** By the path that was given. */
  methods: Map<string, LoadedMethod>;
  /** The table's further columns: none, unless a module runs. */
  columns: string[];
  cellsOf: (method: string, epsilon: number) => Cells;
}

function auditCells(path: string, method: LoadedMethod, epsilon: number, seed: number): Cells {
  try {
    const { lower, leaks } = auditRandomiser({ randomise: method.randomise, epsilon, seed }).audit;
    const bound = `its true ε is at least ${formatBound(lower, epsilon)}`;
    tell(
      leaks
        ? `${path} LEAKS at ε = ${epsilon}: ${bound}, so its errors are no fair comparison.`
        : `No leak found in ${path} at ε = ${epsilon}.`,
    );
    return [leaks ? 'leaks' : 'no leak found', lower];
  } catch (error) {
    // With an estimate of its own, a module may send reports that an audit cannot read, such as objects.
    if (!(error instanceof AuditError && method.estimate)) throw error;
    tell(`${path} could not be audited at ε = ${epsilon}. ${error.message}`);
    return ['not audited', ''];
  }
}

export async function modulesOf({ methods: names, eps, seed }: SweepFlags): Promise<Modules> {
  const methods = new Map<string, LoadedMethod>();
  for (const path of names.filter(isModule)) methods.set(path, await loadMethod(path));
  const audits = new Map<string, Cells>();
  for (const [path, method] of methods)
    for (const epsilon of eps) audits.set(`${epsilon} ${path}`, auditCells(path, method, epsilon, seed));
  const columns = methods.size > 0 ? ['audit', 'true_epsilon_at_least'] : [];
  return {
    methods,
    columns,
    cellsOf: (method, epsilon) => audits.get(`${epsilon} ${method}`) ?? columns.map(() => ''),
  };
}
