// Finds the texts in JSX that a browser's translator would leave stale. src/ui/text/Phrase.tsx explains.
import { relative } from 'node:path';
import ts from 'typescript';

/** These put their children in a Phrase. */
const SAFE_TAGS = ['Phrase', 'Checkbox'];
const TEXT_TYPES = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike;

const isBlank = (child) =>
  ts.isJsxText(child) ? child.containsOnlyTriviaWhiteSpaces : ts.isJsxExpression(child) && !child.expression;
const tagOf = (node) => (ts.isJsxElement(node) ? node.openingElement : node).tagName?.getText() ?? 'Fragment';
const isCallOf = (node, name) => ts.isCallExpression(node) && node.expression.getText() === name;

/** A change of language mounts the page afresh, so a message without values never changes. */
function isFixedText(child) {
  if (!ts.isJsxExpression(child)) return ts.isJsxText(child);
  const { expression } = child;
  if (ts.isStringLiteral(expression)) return true;
  return isCallOf(expression, 't') && (expression.arguments[1]?.getText() ?? '{}') === '{}';
}

/** React puts a new element before the next node, so what precedes a text must not come and go. */
const alwaysStays = (child) =>
  isFixedText(child) ||
  (ts.isJsxExpression(child) ? isCallOf(child.expression, 'rich') : /^[a-z]/.test(tagOf(child)));

function mayBeText(expression, checker) {
  if (ts.isParenthesizedExpression(expression)) return mayBeText(expression.expression, checker);
  if (ts.isConditionalExpression(expression))
    return mayBeText(expression.whenTrue, checker) || mayBeText(expression.whenFalse, checker);
  if (expression.operatorToken?.kind === ts.SyntaxKind.AmpersandAmpersandToken)
    return mayBeText(expression.right, checker);
  if (expression.operatorToken?.kind === ts.SyntaxKind.QuestionQuestionToken)
    return mayBeText(expression.left, checker) || mayBeText(expression.right, checker);
  const isText = (type) => {
    if (checker.isArrayType(type)) return isText(checker.getTypeArguments(type)[0]);
    if (!type.isUnion()) return Boolean(type.flags & TEXT_TYPES) && type.value !== '' && type.value !== 0;
    // A ReactNode can be anything, and is taken for an element.
    const isReactNode = type.types.some((one) => one.symbol?.name === 'ReactPortal');
    return !isReactNode && type.types.some(isText);
  };
  return isText(checker.getTypeAtLocation(expression));
}

function isInPhrase(node) {
  const holder = ts.findAncestor(node, (one) => ts.isJsxElement(one) && tagOf(one) !== 'Fragment');
  return holder !== undefined && SAFE_TAGS.includes(tagOf(holder));
}

function holdsLooseText(node, checker) {
  if (!(ts.isJsxElement(node) || ts.isJsxFragment(node)) || isInPhrase(node)) return false;
  const children = node.children.filter((child) => !isBlank(child));
  const isFragment = tagOf(node) === 'Fragment';
  const [{ expression: first } = {}] = children;
  const isList = first !== undefined && checker.isArrayType(checker.getTypeAtLocation(first));
  if (children.length === 1 && !isFragment && !isList) return false;
  return children.some((child, i) =>
    isFixedText(child)
      ? isFragment || (i > 0 && !alwaysStays(children[i - 1]))
      : ts.isJsxExpression(child) && mayBeText(child.expression, checker),
  );
}

/** React does not take a component's text for the only child of the element around it. */
function isTextOfComponent(node, checker) {
  if (!ts.isReturnStatement(node) || !node.expression) return false;
  const name = ts.findAncestor(node, ts.isFunctionLike).name?.getText() ?? '';
  return /^[A-Z]/.test(name) && mayBeText(node.expression, checker);
}

/** The place, as `path:line`, of all in these files that needs a Phrase. */
export function findLooseText(paths) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(paths, ts.parseJsonConfigFileContent(config, ts.sys, '.').options);
  const checker = program.getTypeChecker();
  const places = [];
  for (const path of paths) {
    const file = program.getSourceFile(path);
    const visit = (node) => {
      if (holdsLooseText(node, checker) || isTextOfComponent(node, checker))
        places.push(`${relative('.', path)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return places;
}
