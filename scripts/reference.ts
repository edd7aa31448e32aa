// Builds the searchable reference into `reference/`, with the root entry grouped by its folders.
import { join, relative, sep } from 'node:path';
import { Application, Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';
import type { Context, DeclarationReflection } from 'typedoc';
import { ENTRIES, ROOT } from './entries.ts';

const GROUPS = [
  ...['Chain', 'Create', 'Transform', 'Select', 'Unique', 'Group', 'Window', 'Augment'],
  ...['Combine', 'Summarize', 'Lookahead', 'Resource', 'Tree', 'Combinatorics', 'Random'],
  ...['Math', 'Async', 'Text', 'Core'],
];

function groupOf(declaration: DeclarationReflection): string | undefined {
  if (declaration.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) return 'Types';
  const file = declaration.sources?.at(0)?.fullFileName ?? '';
  const [layer, inner] = relative(join(ROOT, 'src'), file).split(sep);
  const folder = layer === 'operators' ? inner : layer.replace('fusion', 'chain');
  return GROUPS.find((group) => group.toLowerCase() === folder);
}

function arrange({ project }: Context): void {
  for (const module of project.children ?? []) {
    const file = module.sources?.at(0)?.fullFileName ?? '';
    module.name = ENTRIES.find(({ source }) => relative(source, file) === '')?.name ?? module.name;
    if (module.name !== 'iterloom') continue;
    for (const declaration of module.children ?? []) {
      const target = declaration.isReference() ? declaration.getTargetReflection() : declaration;
      const text = (target.isDeclaration() ? groupOf(target) : undefined) ?? 'Core';
      declaration.comment ??= new Comment();
      declaration.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text }]));
    }
  }
}

const app = await Application.bootstrapWithPlugins({
  entryPoints: ENTRIES.map(({ source }) => source.replaceAll(sep, '/')),
  tsconfig: join(ROOT, 'tsconfig.json'),
  readme: 'none',
  disableGit: true,
  sourceLinkTemplate: '../../{path}',
  basePath: ROOT,
  excludeExternals: true,
  groupOrder: [...GROUPS, 'Functions', 'Classes', '*', 'Types'],
  navigation: { includeGroups: true, includeFolders: false },
  sortEntryPoints: false,
  searchInComments: true,
  useFirstParagraphOfCommentAsSummary: true,
  validation: { notExported: false },
});
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrange);
const project = await app.convert();
if (!project) process.exit(1);
await app.generateDocs(project, join(ROOT, 'reference'));
