import type { MarkdownRenderer } from 'vitepress';

/** Keeps Vue from reading `{{` in the manual's text as a template. */
export function literalBraces({ renderer: { rules } }: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    rules[name] = (...args) => render?.(...args).replaceAll('{{', '{<!---->{') ?? '';
  }
}

/** Links a code span that names an export to its page. */
export function exportLinks(markdown: MarkdownRenderer, paths: [string, string][]): void {
  // A plain word, such as `first` or `timeout`, may as well be an option or a method. And two
  // entry points may export one name: a table of our functions means that of the first.
  const pathOf = (span: string, isInTable: boolean): string | undefined => {
    const [, name = '', call] = /^(?:await |new |\.)?(\w+)(\(.*)?$/.exec(span) ?? [];
    const found = paths.filter(([one]) => one === name);
    const isCertain = (call && isInTable) || (/[a-z][A-Z]/.test(name) && found.length === 1);
    return isCertain ? found.at(0)?.[1] : undefined;
  };
  markdown.core.ruler.push('export-links', ({ tokens, Token, env }) => {
    const ownPath = `/${env.relativePath}`.replace(/\.md$/, '');
    let headings: string[] = [];
    let column = 0;
    tokens.forEach((token, index) => {
      const parent = tokens[index - 1]?.type;
      if (token.type === 'table_open') headings = [];
      if (token.type === 'tr_open') column = 0;
      if (parent === 'th_open') headings.push(token.content);
      if (!token.children || parent === 'heading_open' || parent === 'th_open') return;
      const heading = parent === 'td_open' ? headings[column++] : undefined;
      const ours = headings.find((text) => /^(iterloom|TypeScript)$/.test(text));
      // The other columns of such a table hold the names of other libraries.
      if (heading && ours && heading !== ours) return;

      let depth = 0;
      token.children = token.children.flatMap((child) => {
        if (child.type.startsWith('link_')) depth += child.nesting;
        const isOurs = heading !== undefined && heading === ours;
        const path = child.type === 'code_inline' && depth === 0 && pathOf(child.content, isOurs);
        if (!path || path === ownPath) return [child];
        const open = new Token('link_open', 'a', 1);
        open.attrSet('href', path);
        return [open, child, new Token('link_close', 'a', -1)];
      });
    });
  });
}

/** Makes an example editable if it needs nothing but the entry points that run in a browser. */
export function runnableExamples({ renderer }: MarkdownRenderer, portable: string[]): void {
  const isRunnable = (source: string): boolean => {
    const imports = [...source.matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm)];
    const needsNode = /\b(process\.\w|Buffer\b|setImmediate\b)/.test(source);
    return imports.length > 0 && imports.every(([, name]) => portable.includes(name)) && !needsNode;
  };
  const render = renderer.rules.fence;
  renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    const html = render?.(tokens, index, ...rest) ?? '';
    if (info !== 'ts' || !isRunnable(content)) return html;
    const source = encodeURIComponent(content.trimEnd());
    return `<RunnableExample source="${source}">${html}</RunnableExample>`;
  };
}
