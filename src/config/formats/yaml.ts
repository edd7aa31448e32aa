import { getHeapStatistics } from 'node:v8';
import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isPair,
  isScalar,
  Lexer,
  type Pair,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import {
  addEntry,
  childrenOf,
  exactInteger,
  leaf,
  list,
  type Origin,
  type Setting,
  type Table,
  table,
} from '../setting.ts';
import { type Document, INVISIBLE } from './document.ts';

type Entry = Pair<ParsedNode, ParsedNode | null>;

/** The parser's stack also holds the document and the scalar that it is reading. */
const STACK_SLACK = 3;
const LEXEMES_PER_HEAP_CHECK = 100_000;

const STRAY_SPACE = new RegExp(`(?<=^|:|^-)${INVISIBLE.source}|${INVISIBLE.source}$`);

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: ' (text with backslashes goes in single quotes)',
  BLOCK_AS_IMPLICIT_KEY: ' (check the indentation, and quote a value that holds ": ")',
  MULTILINE_IMPLICIT_KEY: ' (a key needs a colon and a space after it)',
  TAG_RESOLVE_FAILED: ' (quote a value that starts with "!")',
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

/** Reads one YAML document, with merge keys. An empty one is an empty table. */
export function parseYaml(document: Document): Setting {
  // The library's own check for duplicate keys takes quadratic time.
  const composer = new Composer({ intAsBigInt: true, uniqueKeys: false });
  let root: Setting | undefined;
  for (const parsed of composer.compose(tokensOf(document), true, document.text.length)) {
    const { contents, errors, warnings, directives } = parsed;
    const cause = errors.at(0) ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (cause?.code === 'RESOURCE_EXHAUSTION') throw new RangeError(cause.message);
    if (cause) {
      const [start, end] = cause.pos;
      const stray = document.text.slice(start, end).search(INVISIBLE);
      const hint = document.hintAt(start + Math.max(stray, 0)) || (ADVICE[cause.code] ?? '');
      const origin = document.at(start);
      throw new ConfigError(`invalid YAML: ${cause.message}${hint}`, { ...origin, cause });
    }
    if (!contents || (isScalar(contents) && contents.range[0] === contents.range[1])) continue;
    const origin = document.at(contents.range[0]);
    if (root) {
      throw new ConfigError('a second YAML document starts here, but a source holds one', origin);
    }
    root = new Converter(document, directives.yaml.explicit === true).convert(contents, origin, 1);
  }
  return root ?? table(document.origin);
}

/** Turns the library's nodes into settings, which keep the lines that `toJS` would drop. */
class Converter {
  /** An anchor has no setting while its own node is being converted. */
  private readonly anchors = new Map<string, { setting?: Setting }>();
  private readonly document: Document;
  private readonly declaresVersion: boolean;
  private aliasValues = 0;

  constructor(document: Document, declaresVersion: boolean) {
    this.document = document;
    this.declaresVersion = declaresVersion;
  }

  convert(node: ParsedNode | null, origin: Origin, depth: number): Setting {
    if (!node) return leaf(null, origin);
    if (isAlias(node)) return this.expand(node, origin, depth);
    const anchor: { setting?: Setting } = {};
    if (node.anchor) this.anchors.set(node.anchor, anchor);
    if (isScalar(node)) return (anchor.setting = leaf(this.valueOf(node), origin));
    this.checkDepth(depth, origin);
    if (isMap(node)) return (anchor.setting = this.tableOf(node.items, origin, depth));
    const items = (node.items as (ParsedNode | Entry)[]).map((item) =>
      isPair(item)
        ? this.tableOf([item], origin, depth + 1)
        : this.convert(item, this.originOf(item), depth + 1),
    );
    return (anchor.setting = list(items, origin));
  }

  private originOf(node: ParsedNode): Origin {
    return this.document.at(node.range[0]);
  }

  private checkDepth(depth: number, origin: Origin): void {
    const { limits } = this.document;
    if (depth > limits.maxDepth) throw pastLimit('maxDepth', limits, origin);
  }

  /** To YAML a no-break space is text, so one meant as white space would change a key or a type. */
  private refuseStraySpace({ type, range: [start, end] }: Scalar.Parsed): void {
    const index = type === 'PLAIN' ? this.document.text.slice(start, end).search(STRAY_SPACE) : -1;
    if (index < 0) return;
    const message = `invalid YAML: a stray character${this.document.hintAt(start + index)}`;
    throw new ConfigError(message, this.document.at(start + index));
  }

  private valueOf(node: Scalar.Parsed): unknown {
    const { value, source } = node;
    this.refuseStraySpace(node);
    if (typeof value === 'symbol') return source;
    if (typeof value === 'number' && Math.abs(value) === Infinity && !/inf/i.test(source)) {
      throw new ConfigError('the number is too large; quote it if it is text', this.originOf(node));
    }
    if (typeof value !== 'bigint') return value;
    if (/^[-+]?0\d/.test(source) && !this.declaresVersion) {
      const message =
        'a number with a leading zero is octal in YAML 1.1 and decimal in 1.2; ' +
        'quote it to keep it as text, drop the zero, or write octal as 0o755';
      throw new ConfigError(message, this.originOf(node));
    }
    return exactInteger(value);
  }

  private expand(alias: Alias.Parsed, origin: Origin, depth: number): Setting {
    const anchor = this.anchors.get(alias.source);
    if (!anchor?.setting) {
      const problem = anchor
        ? 'is circular: it is inside its own anchor'
        : 'has no anchor before it (quote a value that starts with "*")';
      throw new ConfigError(`invalid YAML: this alias ${problem}`, this.originOf(alias));
    }
    this.count(anchor.setting, this.originOf(alias), depth);
    return { ...anchor.setting, origin };
  }

  private count(setting: Setting, origin: Origin, depth: number): void {
    const { limits } = this.document;
    if (++this.aliasValues > limits.maxAliasValues)
      throw pastLimit('maxAliasValues', limits, origin);
    if (setting.kind !== 'leaf') this.checkDepth(depth, origin);
    for (const [, child] of childrenOf(setting)) this.count(child, origin, depth + 1);
  }

  /** A key is its text as written, so that `1.10` and `007` stay what they are. */
  private keyOf(node: ParsedNode, origin: Origin): string {
    if (isScalar(node)) {
      const { source, anchor } = node;
      if (anchor) this.anchors.set(anchor, { setting: leaf(source, origin) });
      this.refuseStraySpace(node);
      return source;
    }
    const aliased = isAlias(node) ? this.expand(node, origin, 1) : undefined;
    if (aliased?.kind === 'leaf') return String(aliased.value);
    throw new ConfigError('a key must be text (quote a value that starts with "{{")', origin);
  }

  private tableOf(pairs: readonly Entry[], origin: Origin, depth: number): Table {
    const own = table(origin);
    const inherited = new Map<string, Setting>();
    for (const { key, value } of pairs) {
      const place = this.originOf(key);
      if (!(isScalar(key) && key.type === 'PLAIN' && key.source === '<<')) {
        addEntry(own, this.keyOf(key, place), this.convert(value, place, depth + 1));
        continue;
      }
      const bases = this.convert(value, place, depth);
      for (const base of bases.kind === 'list' ? bases.items : [bases]) {
        if (base.kind !== 'table') {
          throw new ConfigError('invalid YAML: << takes a mapping or a list of mappings', place);
        }
        for (const [name, child] of base.entries) {
          if (!inherited.has(name)) inherited.set(name, child);
        }
      }
    }
    return inherited.size > 0 ? table(origin, [...inherited, ...own.entries]) : own;
  }
}
