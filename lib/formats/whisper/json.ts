import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '@/lib/model/errors';
import { lineAt } from '../encoding';
import { checkDepth } from '../limits';
import type { Escaping, Piece, SourceText } from '../patch/source-text';

export type { Node };

const JSON_STRING: Escaping = {
  pattern: /(?:\\u[dD][89abAB]..)?\\u[\da-fA-F]{4}(?:\\u03[0-6][\da-fA-F])*|\\./g,
  unescape: (sequence) => (JSON.parse(`"${sequence}"`) as string).normalize(),
  escape: (text) => JSON.stringify(text).slice(1, -1),
};
/** Python writes these, though JSON has no such numbers. */
const NOT_A_NUMBER = /(?<=[:,[]\s{0,99})(?:NaN|-?Infinity)(?=\s*[,\]}])/g;

/** The tree, with each value's place in the text. */
export function parseJson(text: string): Node {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    const strict = text.replace(NOT_A_NUMBER, ({ length }) => '[]'.padEnd(length));
    root = parseTree(strict, errors, { disallowComments: true });
  } catch (error) {
    if (error instanceof RangeError) checkDepth(Infinity);
    throw error;
  }
  const [first] = errors;
  if (root && !first) return root;
  const cause = first ? printParseErrorCode(first.error).replace(/\B(?=[A-Z])/g, ' ') : 'empty';
  throw new InputError(
    `The JSON is damaged or incomplete at line ${lineAt(text, first?.offset ?? 0)}: ${cause.toLowerCase()}.`,
  );
}

export function pieceOf(source: SourceText, { offset, length }: Node): Piece {
  return source.piece(offset + 1, offset + length - 1, JSON_STRING);
}

/** The first member that has one of these keys and is of this type. */
export function member(
  node: Node | undefined,
  type: Node['type'],
  ...keys: string[]
): Node | undefined {
  if (node?.type !== 'object') return undefined;
  return node.children!.find(
    ({ children }) => keys.includes(children![0]!.value as string) && children![1]!.type === type,
  )?.children![1];
}

/** Visits every value with the key that it stands under. Returning false skips what is inside. */
export function walkJson(
  node: Node,
  visit: (value: Node, key: Node | undefined) => boolean,
  key?: Node,
  depth = 0,
): void {
  checkDepth(depth);
  if (!visit(node, key)) return;
  for (const child of node.children ?? []) {
    if (child.type !== 'property') walkJson(child, visit, undefined, depth + 1);
    else walkJson(child.children![1]!, visit, child.children![0], depth + 1);
  }
}
