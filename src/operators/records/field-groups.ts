import { ValueMap } from '../../collections/value-map.ts';
import { badArgument } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import { isPlainObject } from '../../values/value-kinds.ts';

export type Fields = Record<string, unknown>;

/** A group, and the record of fields that its items share. */
export interface Group<State> {
  fields: Fields;
  state: State;
}

/** One level of a tree that has a level for each field. */
class Branch<State> {
  group: Group<State> | undefined = undefined;
  private byValue: Map<unknown, Branch<State>> | undefined = undefined;
  private byTime: Map<unknown, Branch<State>> | undefined = undefined;
  private byContent: Map<unknown, Branch<State>> | undefined = undefined;

  child(value: unknown): Branch<State> {
    let key = value;
    let children;
    if (typeof value !== 'object') children = this.byValue ??= new Map();
    else if (isDate(value)) [children, key] = [(this.byTime ??= new Map()), value.getTime()];
    else children = this.byContent ??= new ValueMap();
    let child = children.get(key) as Branch<State> | undefined;
    if (!child) children.set(key, (child = new Branch()));
    return child;
  }
}

/**
 * Finds groups by records of fields, which are compared by value. A lookup for each field is several
 * times as fast as hashing the whole record, so records with the first one's names go that way.
 */
export class FieldGroups<State> {
  /** In the order first seen. */
  readonly all: Group<State>[] = [];
  private readonly start: (fields: Fields) => State;
  private readonly name: string;
  private readonly param: string;
  private readonly usual = new Branch<State>();
  private readonly unusual = new Branch<State>();
  private names: string[] | undefined;

  constructor(name: string, param: string, start: (fields: Fields) => State) {
    this.name = name;
    this.param = param;
    this.start = start;
  }

  /** The group with these fields, which is started if it is new. */
  find(given: unknown): Group<State> {
    const fields = checkFields(this.name, this.param, given);
    const leaf = this.leafOf(fields);
    if (!leaf.group)
      this.all.push((leaf.group = { fields: { ...fields }, state: this.start(fields) }));
    return leaf.group;
  }

  private leafOf(fields: Fields): Branch<State> {
    const names = (this.names ??= Object.keys(fields));
    let branch = this.usual;
    let count = 0;
    for (const name in fields) {
      if (name !== names[count++]) return this.leafInAnyOrder(fields, names);
      branch = branch.child(fields[name]);
    }
    return count === names.length ? branch : this.leafInAnyOrder(fields, names);
  }

  private leafInAnyOrder(fields: Fields, names: string[]): Branch<State> {
    const hasUsualNames =
      Object.keys(fields).length === names.length &&
      names.every((name) => Object.hasOwn(fields, name));
    if (!hasUsualNames) return this.unusual.child({ ...fields });
    return names.reduce((branch, name) => branch.child(fields[name]), this.usual);
  }
}

export function checkFields(name: string, param: string, fields: unknown): Fields {
  if (isPlainObject(fields)) return fields;
  throw badArgument(name, `the result of ${param}`, 'a record of fields, such as { city }', fields);
}
