const COMMENT_OR_MARKUP = /^(\/\/|\/\*[\s*]|;|--\s|<[?!/a-z])|\s\/[/*]|\*\/\s/i;
const STATEMENT = /(^|[^<>=!])=($|[^=])|;$|^(export )?(const|let|var) \w+$|^export default\b/;
const BRACKETS = ['{}', '[]', '()'];

/**
 * Whether what YAML takes for an unquoted key is a piece of another language. YAML accepts nearly
 * any line that has a colon, such as `// host: the name` or `server { port: 80 }`.
 */
export function isForeignSyntax(key: string, hasColon: boolean): boolean {
  const count = (character: string): number => key.split(character).length - 1;
  return (
    COMMENT_OR_MARKUP.test(key) ||
    STATEMENT.test(key) ||
    BRACKETS.some(([open, close]) => count(open) > count(close)) ||
    (/(^|[\s(])"/.test(key) && count('"') % 2 === 1) ||
    (!hasColon && /[:\s]/.test(key))
  );
}
