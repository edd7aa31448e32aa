const STRING = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const NUMBER = String.raw`[-+]?\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?`;
const LITERAL = `${STRING}|${NUMBER}|true|false|none|null|nil`;
const ASSIGNMENT = String.raw`[\w.-]+[ \t]*(?:=|:[ \t])[ \t]*(?:${LITERAL})[ \t]*`;
const LINE = new RegExp(`^(?:${ASSIGNMENT})?(?:#.*)?$`, 'i');

/** Whether each line is blank, a comment, or gives a name a literal value, as `PORT = 80` does. */
export const hasOnlyLiteralLines = (text: string): boolean =>
  text.split('\n').every((line) => LINE.test(line.trim()));
