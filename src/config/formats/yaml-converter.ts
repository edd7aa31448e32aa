import {
  type Alias,
  type Document as YamlDocument,
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  type Scalar,
  type ScalarTag,
} from 'yaml';
import { ConfigError } from '../config-error.ts';
import { pastLimit } from '../limits.ts';
import { mergeInto } from '../merge-layers.ts';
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
  toData,
  toSetting,
} from '../setting.ts';
import { callOption } from './call-option.ts';
import type { ContentOptions } from './content-options.ts';
import { type Document, INVISIBLE } from './document.ts';
import { isForeignSyntax } from './foreign-syntax.ts';

type Entry = Pair<ParsedNode, ParsedNode | null>;
type TagRule = NonNullable<ContentOptions['tags']>[string];

export interface YamlRules extends Pick<ContentOptions, 'documents' | 'tags'> {
  /** Whether nothing but the content says that the text is YAML. */
  isGuess?: boolean;
}

const STRAY_SPACE = new RegExp(`(?<=^|:|^-)${INVISIBLE.source}|${INVISIBLE.source}$`);

/** Turns the library's nodes into settings, which keep the lines that `toJS` would drop. */
export class Converter {
  /** An anchor has no setting while its own node is being converted. */
  private readonly anchors = new Map<string, { setting?: Setting }>();
  private readonly document: Document;
  private readonly parsed: YamlDocument.Parsed;
  private readonly rules: YamlRules;
  /** Counts over all the documents of the text. */
  private readonly aliases: { values: number };

  constructor(
    document: Document,
    parsed: YamlDocument.Parsed,
    rules: YamlRules,
    aliases: { values: number },
  ) {
    this.document = document;
    this.parsed = parsed;
    this.rules = rules;
    this.aliases = aliases;
  }

  convert(node: ParsedNode | null, origin: Origin, depth: number): Setting {
    if (!node) return leaf(null, origin);
    if (isAlias(node)) return this.expand(node, origin, depth);
    const anchor: { setting?: Setting } = {};
    if (node.anchor) this.anchors.set(node.anchor, anchor);
    const { tags = {} } = this.rules;
    const tag = node.tag && this.parsed.directives.tagString(node.tag);
    const isUsers = tag !== undefined && Object.hasOwn(tags, tag);
    if (isUsers && isScalar(node)) this.resolveUntagged(node);
    const setting = this.contentOf(node, origin, depth);
    return (anchor.setting = isUsers ? this.applyTag(tag, tags[tag], setting) : setting);
  }

  /** The library leaves a scalar with an unknown tag as text, even `80` or `null`. */
  private resolveUntagged(node: Scalar.Parsed): void {
    if (node.type !== 'PLAIN') return;
    const { schema, options } = this.parsed;
    const type = schema.tags.find((tag) => tag.default === true && tag.test?.test(node.source));
    if (!type) return;
    const value = (type as ScalarTag).resolve(node.source, () => undefined, options);
    node.value = isScalar(value) ? value.value : value;
  }

  private applyTag(tag: string, rule: TagRule, setting: Setting): Setting {
    if (typeof rule === 'string') return { ...setting, effect: rule };
    const { origin } = setting;
    const given = toData(mergeInto(undefined, setting, 'replace'));
    const data = callOption(`the function for ${tag}`, origin, () => rule(given));
    if (data === undefined) return { ...setting, effect: 'none' };
    return toSetting(data, origin, this.document.limits);
  }

  private contentOf(
    node: Exclude<ParsedNode, Alias.Parsed>,
    origin: Origin,
    depth: number,
  ): Setting {
    if (isScalar(node)) return leaf(this.valueOf(node), origin);
    this.checkDepth(depth, origin);
    if (isMap(node)) return this.tableOf(node.items, origin, depth);
    const items = (node.items as (ParsedNode | Entry)[]).map((item) =>
      isPair(item)
        ? this.tableOf([item], origin, depth + 1)
        : this.convert(item, this.originOf(item), depth + 1),
    );
    return list(items, origin);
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
    if (/^[-+]?0\d/.test(source) && !this.parsed.directives.yaml.explicit) {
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
    if (++this.aliases.values > limits.maxAliasValues)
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
      const isPlain = isScalar(key) && key.type === 'PLAIN';
      if (isPlain && this.rules.isGuess && isForeignSyntax(key.source, value !== null)) {
        throw new ConfigError('this looks like code or another format, and not like a key', place);
      }
      if (!(isPlain && key.source === '<<')) {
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
