import { parseSync, Visitor, type ESTree } from 'vite';

/** One call of `t`, `msg` or `rich` with a literal message. */
export interface Use {
  message: string;
  context?: string;
  /** Where the message's literal stands in the code. */
  start: number;
  end: number;
  /** The names that the call gives values for. Those of a `msg` come later, and the type checker checks them. */
  names?: string[];
  /** Whether it is translated as its module loads, before any language is chosen. */
  isEarly: boolean;
}

/** The place of the context among each function's arguments. */
const CONTEXT_AT: Record<string, number | undefined> = { t: 2, msg: 1, rich: 2 };

const textOf = (node?: ESTree.Node): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

const namesIn = (node?: ESTree.Node): string[] =>
  node?.type === 'ObjectExpression'
    ? node.properties.flatMap((one) =>
        one.type === 'Property' && one.key.type === 'Identifier' ? one.key.name : [],
      )
    : [];

export function findMessages(path: string, code: string): Use[] {
  if (!/\b(t|msg|rich)\(/.test(code)) return [];
  const { program, errors } = parseSync(path, code);
  // Or its messages would seem to be gone, and their translations would be dropped.
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  const uses: Use[] = [];
  let depth = 0;
  const enter = (): void => void depth++;
  const leave = (): void => void depth--;
  new Visitor({
    ArrowFunctionExpression: enter,
    'ArrowFunctionExpression:exit': leave,
    FunctionDeclaration: enter,
    'FunctionDeclaration:exit': leave,
    FunctionExpression: enter,
    'FunctionExpression:exit': leave,
    CallExpression({ callee, arguments: given }) {
      if (callee.type !== 'Identifier' || !Object.hasOwn(CONTEXT_AT, callee.name)) return;
      const message = textOf(given[0]);
      if (message === undefined) return;
      uses.push({
        message,
        context: textOf(given[CONTEXT_AT[callee.name] ?? 0]),
        start: given[0].start,
        end: given[0].end,
        names: callee.name === 'msg' ? undefined : namesIn(given[1]),
        isEarly: depth === 0 && callee.name !== 'msg',
      });
    },
  }).visit(program);
  return uses;
}
