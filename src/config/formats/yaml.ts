import { getHeapStatistics } from 'node:v8';
import { Composer, type CST, isScalar, Lexer, Parser, type YAMLError } from 'yaml';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { mergeLayers } from '../merge-layers.ts';
import { requireTable, type Table, table, toData } from '../setting.ts';
import { callOption } from './call-option.ts';
import { type Document, INVISIBLE } from './document.ts';
import { Converter, type YamlRules } from './yaml-converter.ts';

/** The parser's stack also holds the document and the scalar that it is reading. */
const STACK_SLACK = 3;
const LEXEMES_PER_HEAP_CHECK = 100_000;

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: ' (text with backslashes goes in single quotes)',
  BLOCK_AS_IMPLICIT_KEY: ' (check the indentation, and quote a value that holds ": ")',
  MULTILINE_IMPLICIT_KEY: ' (a key needs a colon and a space after it)',
  TAG_RESOLVE_FAILED:
    ' (give the tag a meaning with the tags option, or quote a value that starts with "!")',
};

/** The parser's tree can take hundreds of times the size of its text, and more is built from it. */
function checkHeap(usedAtStart: number, { origin }: Document): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if ((used - usedAtStart) * 2 < limit - used) return;
  const message = 'too much YAML for the heap; write it as JSON, or raise --max-old-space-size';
  throw new ConfigError(message, { ...origin, code: 'ERR_CONFIG_LIMIT' });
}

/** Feeds the parser by hand, to stop at a limit or a stray token before the rest is read. */
function* tokensOf(document: Document): Generator<CST.Token> {
  const { text, limits } = document;
  const parser = new Parser();
  const usedAtStart = getHeapStatistics().used_heap_size;
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (parser.stack.length > limits.maxDepth + STACK_SLACK) {
      throw pastLimit('maxDepth', limits, document.at(parser.offset));
    }
    if (++count % LEXEMES_PER_HEAP_CHECK === 0) checkHeap(usedAtStart, document);
  }
  yield* parser.end();
}

function explain(cause: YAMLError, document: Document): Error {
  if (cause.code === 'RESOURCE_EXHAUSTION') return new RangeError(cause.message);
  const [start, end] = cause.pos;
  const stray = document.text.slice(start, end).search(INVISIBLE);
  const hint = document.hintAt(start + Math.max(stray, 0)) || (ADVICE[cause.code] ?? '');
  return new ConfigError(`invalid YAML: ${cause.message}${hint}`, { ...document.at(start), cause });
}

/** Reads YAML with merge keys, as a layer for each document that is wanted and not empty. */
export function parseYaml(document: Document, rules: YamlRules): Table[] {
  const { text } = document;
  const { documents, tags = {} } = rules;
  const isUnknownTag = ({ code, pos }: YAMLError): boolean =>
    code === 'TAG_RESOLVE_FAILED' && !Object.hasOwn(tags, text.slice(pos[0], pos[1]));
  // The library's own check for duplicate keys takes quadratic time.
  const composer = new Composer({ intAsBigInt: true, uniqueKeys: false });
  const aliases = { values: 0 };
  const layers: Table[] = [];
  for (const parsed of composer.compose(tokensOf(document), true, text.length)) {
    const { contents, errors, warnings } = parsed;
    const problem = errors.at(0) ?? warnings.find(isUnknownTag);
    if (problem) throw explain(problem, document);
    if (!contents || (isScalar(contents) && contents.range[0] === contents.range[1])) continue;
    const origin = document.at(contents.range[0]);
    if (layers.length > 0 && !documents) {
      const message =
        "a second YAML document starts here; set the documents option to 'merge' " +
        'to read them all, or to a function that picks some';
      throw new ConfigError(message, origin);
    }
    const converter = new Converter(document, parsed, rules, aliases);
    layers.push(requireTable(converter.convert(contents, origin, 1)));
  }
  if (layers.length === 0) return [table(document.origin)];
  if (typeof documents !== 'function') return layers;
  return layers.filter((layer, index) => {
    const data = toData(mergeLayers([layer], 'replace'));
    return callOption('documents', layer.origin, () => documents(data, index));
  });
}
