import ts from 'typescript';
import { mapProse, oneLine } from '../markdown.ts';

/** A doc comment's parts, each in Markdown. */
export interface DocComment {
  text: string;
  /** The paragraph that starts with `Memory:`. */
  memory: string | undefined;
  throws: string[];
  examples: string[];
  /** What people type when they look for it, from the `@tasks` tag. */
  tasks: string[];
}

function commentsOn(node: ts.Node): string[] {
  return ts
    .getJSDocCommentsAndTags(node)
    .filter(ts.isJSDoc)
    .map((comment) =>
      comment
        .getText()
        .replaceAll('\r\n', '\n')
        .replace(/^\/\*\* ?|\s*\*\/$/g, '')
        .replace(/^ *\* ?/gm, '')
        .replace(/\{@link ([^}\s]+)\}/g, '`$1`'),
    );
}

/** Reads the comments of a symbol's declarations, of which an overloaded function has several. */
export function docComment(declarations: readonly ts.Node[]): DocComment {
  const texts: string[] = [];
  const throws: string[] = [];
  const examples: string[] = [];
  const tasks: string[] = [];
  let memory: string | undefined;
  // A special case may have to be the first overload. The general one is that which states the costs.
  const comments = [...new Set(declarations.flatMap(commentsOn))].sort(
    (a, b) => Number(b.includes('Memory: ')) - Number(a.includes('Memory: ')),
  );
  for (const comment of comments) {
    // Outside code only: in an example, a line may start with a decorator.
    const [text, ...tags] = mapProse(comment, (prose) =>
      prose.replaceAll('<', '&lt;').replace(/^@/gm, '\0@'),
    ).split('\0');
    const stated = /(?<=^|\.\s)Memory: ([^]+?)(?=\n\n|\s*(?![^]))/m.exec(text);
    memory ??= stated?.[1];
    texts.push(text.replace(stated?.[0] ?? '', '').trim());
    for (const tag of tags) {
      const body = tag.replace(/^@\w+/, '').trim();
      if (tag.startsWith('@example')) examples.push(body);
      if (tag.startsWith('@tasks')) tasks.push(...oneLine(body).split(/, */));
      if (tag.startsWith('@throws')) throws.push(body.replace(/^\{(\w+)\}/, '$1'));
    }
  }
  return { text: texts.filter(Boolean).join('\n\n'), memory, throws, examples, tasks };
}
