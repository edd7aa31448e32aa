// What the build extracts from a cursor's TypeScript source: see scripts/fusion.

/**
 * A method's statements. Text is JavaScript in which `#` is the object, `#name` one of its members,
 * `name@` a local variable, and `@0` a value from the method's module. `@[2](a,b)` stands for `[a,b]`,
 * and `@[](n)` for `new Array(n)`.
 */
export type Code = readonly (string | Exit | Call | Branch)[];

/** What is known of a returned value before it runs. */
export type Kind = 'item' | 'signal' | 'skip' | 'any';

/**
 * A `return`, or with `again` the next round of a `pull` that is one endless loop. With `unchanged`
 * it returns a signal, and the pull has had no effect up to there.
 */
export type Exit = readonly [Kind | 'unchanged', value: string] | readonly ['again'];

/** Code that runs only if the field `when` is truthy, and so is left out where it never will be. */
export interface Branch {
  when: string;
  code: Code;
}

/** A statement that calls a method of the object, or of one of its fields. */
export interface Call {
  method: string;
  /** In place of a method, the code of a conditional expression that has calls in it. */
  choice?: Code;
  field?: string;
  /** For a field that holds several sources, which of them. */
  index?: string;
  args?: readonly string[];
  /** The positions of the arguments that are sure to be items. */
  items?: readonly number[];
  /** The variable that takes the result. Without one, the result is returned. */
  into?: string;
  /** The next statement tests the result for this, and leaves if it is so. */
  test?: 'signal' | 'skip';
  /** How it leaves, unless by returning the signal. */
  handler?: Code;
  /** It hands `WAIT` on and does nothing else, so the whole pipeline may start over from here. */
  handsOn?: 1;
  /** On `DONE` it only calls a method that is not inlined, so the cursors may take over. */
  ends?: 1;
  /** Nothing has changed up to here, and either signal only goes to a method that is not inlined. */
  delegates?: 1;
}

export type Method = readonly [parameters: readonly string[], code: Code];

/**
 * From a field's doc tag, when generated code can do without it. `@setIf flag`: it is never set
 * while that field is false. `@countedFor fn 2`: it is only that callback's second argument.
 */
export type Provisos = Record<string, readonly [tag: string, field: string, place?: string]>;

export type Members = readonly [
  readonlyFields: readonly string[],
  changingFields: readonly string[],
  methods: Record<string, Method>,
  provisos?: Provisos,
];

/** `members` is the JSON of a class's `Members`. A function has one method, `call`. */
export type Blueprint = readonly [
  prototypeOrFunction: object,
  scope: readonly unknown[],
  members: string,
];
