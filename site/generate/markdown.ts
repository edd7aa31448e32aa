// Reads and writes the little Markdown that the generator deals in.

const FENCE = /^(`{3,}).*\n[^]*?^\1$/gm;
const CODE = /(^`{3,}.*\n[^]*?^`{3,}$|``.+?``|`[^`]+`)/m;

export const code = (text: string): string =>
  text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

export function fence(language: string, text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const mark = '`'.repeat(longest + 1);
  return `${mark}${language}\n${text.trimEnd()}\n${mark}`;
}

/** Joins the blocks that are present. */
export const blocks = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

/** A heading and its body, or nothing if there is no body. */
export const section = (heading: string, body: string): string =>
  body && `## ${heading}\n\n${body}`;

export const frontmatter = (data: object): string => `---\n${JSON.stringify(data)}\n---`;

export const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

export function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export const withoutFences = (text: string): string => text.replace(FENCE, '');

export const codeSpans = (text: string): string[] =>
  [...withoutFences(text).matchAll(/`([^`]+)`/g)].map(([, span]) => span);

export const examplesIn = (text: string): string[] =>
  [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, example]) => example);

/** Changes the text outside code blocks and code spans. */
export const mapProse = (text: string, change: (prose: string) => string): string =>
  text
    .split(CODE)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('');

export const plainText = (text: string): string =>
  withoutFences(text)
    .replace(/<!--[^]*?-->/g, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/`|\*\*|\||-{3,}/g, '')
    .replace(/\s+/g, ' ')
    .trim();

export const sentences = (text: string): string[] =>
  withoutFences(text)
    .split(/\n\s*\n/)
    .flatMap((paragraph) => oneLine(paragraph.trim()).split(/(?<=\.) (?=[A-Z`])/))
    .filter(Boolean);

/** Every row of every table, as its cells by the headings of their columns. */
export function tableRows(text: string): Map<string, string>[] {
  const cellsOf = (line: string): string[] =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));
  return (withoutFences(text).match(/(^\|.*\n?)+/gm) ?? []).flatMap((lines) => {
    const [head, , ...rows] = lines.trimEnd().split('\n').map(cellsOf);
    return rows.map((cells) => new Map(head.map((name, index) => [name, cells[index] ?? ''])));
  });
}
