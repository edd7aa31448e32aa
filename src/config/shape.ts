// What a schema expects of its input, as far as Standard JSON Schema tells.
import { isObject } from '../values/value-kinds.ts';

interface JsonSchema {
  $ref?: string;
  anyOf?: unknown[];
  oneOf?: unknown[];
  allOf?: unknown[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, unknown>;
  propertyNames?: { enum?: unknown[] };
  patternProperties?: Record<string, unknown>;
  additionalProperties?: unknown;
  prefixItems?: unknown[];
  items?: unknown;
}

interface Convertible {
  '~standard'?: { vendor?: string; jsonSchema?: { input(options: object): unknown } };
}

interface ZodType {
  _zod?: { def: { type: string; coerce?: boolean; in?: ZodType } };
}

/** Zod has no JSON type for a bigint or a date, and describes `preprocess` by its result. */
function correctZod({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: ZodType;
  jsonSchema: JsonSchema;
}): void {
  const { type, coerce, in: first } = zodSchema._zod?.def ?? {};
  if ((type === 'bigint' || type === 'date') && !coerce) jsonSchema.type = type;
  if (type !== 'pipe' || first?._zod?.def.type !== 'transform') return;
  for (const keyword of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, keyword);
}

/** Without these, one part that JSON Schema cannot describe fails the whole conversion. */
const LIBRARY_OPTIONS: Record<string, object | undefined> = {
  zod: { unrepresentable: 'any', override: correctZod },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

function toJsonSchema(schema: unknown): unknown {
  const { vendor = '', jsonSchema } = (Object(schema) as Convertible)['~standard'] ?? {};
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      return jsonSchema?.input({ target, libraryOptions: LIBRARY_OPTIONS[vendor] });
    } catch {
      // A schema that cannot describe itself still validates.
    }
  }
  return undefined;
}

const own = (holder: unknown, key: string): unknown =>
  isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;

function resolve(reference: string, root: unknown): unknown {
  const [base, ...steps] = reference.split('/');
  const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return base === '#' ? keys.reduce(own, root) : undefined;
}

/** The schemas that may apply at one place, with references and unions followed. */
function alternatives(nodes: unknown[], root: unknown): JsonSchema[] {
  const seen = new Set(nodes);
  const found: JsonSchema[] = [];
  for (const node of seen) {
    if (!isObject(node)) continue;
    const { $ref, anyOf = [], oneOf = [], allOf = [] } = node as JsonSchema;
    const parts = [...anyOf, ...oneOf, ...allOf, ...($ref ? [resolve($ref, root)] : [])];
    for (const part of parts) seen.add(part);
    if (parts.length === 0 || 'type' in node || 'properties' in node) found.push(node);
  }
  return found;
}

const choicesOf = (node: JsonSchema): unknown[] | undefined =>
  'const' in node ? [node.const] : node.enum;

function typesOf(node: JsonSchema): string[] {
  const types = node.type ?? choicesOf(node)?.map((one) => (one === null ? 'null' : typeof one));
  return [types ?? []].flat().map((type) => (type === 'integer' ? 'number' : type));
}

function childrenAt(node: JsonSchema, key: string | number): unknown[] {
  const { properties, patternProperties = {}, additionalProperties, prefixItems, items } = node;
  if (typeof key === 'number') {
    return [Array.isArray(items) ? items[key] : (prefixItems?.[key] ?? items)];
  }
  const named = own(properties, key);
  return named === undefined
    ? [additionalProperties, ...Object.values(patternProperties)]
    : [named];
}

/** The keys and types that a schema allows at one place. It is empty where nothing is known. */
export class Shape {
  private readonly nodes: JsonSchema[];
  private readonly root: unknown;

  private constructor(nodes: JsonSchema[], root: unknown) {
    this.nodes = nodes;
    this.root = root;
  }

  static of(schema: unknown): Shape {
    const root = toJsonSchema(schema);
    return new Shape(alternatives([root], root), root);
  }

  get isKnown(): boolean {
    return this.nodes.length > 0;
  }

  get keys(): string[] {
    return this.nodes.flatMap(({ properties = {}, propertyNames }) => [
      ...Object.keys(properties),
      ...(propertyNames?.enum ?? []).map(String),
    ]);
  }

  child(key: string | number): Shape {
    const children = this.nodes.flatMap((node) => childrenAt(node, key));
    return new Shape(alternatives(children, this.root), this.root);
  }

  allows(type: string): boolean {
    return this.nodes.some((node) => typesOf(node).includes(type));
  }

  without(type: string): Shape {
    return new Shape(
      this.nodes.filter((node) => !typesOf(node).includes(type)),
      this.root,
    );
  }

  /** Whether the text may be valid as it is. */
  takesText(text: string): boolean {
    return this.nodes.some((node) => {
      const types = typesOf(node);
      return choicesOf(node)?.includes(text) ?? (types.length === 0 || types.includes('string'));
    });
  }
}
