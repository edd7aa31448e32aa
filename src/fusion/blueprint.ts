// A blueprint is the code of a class's methods, as a tree. The build reads it from the TypeScript
// source (see scripts/fusion), and puts a call of `withBlueprint` into the class.

/**
 * JavaScript in which `#` is the object, `#name` one of its members, `#0` a local variable and `@0`
 * a value from the method's module. `@[2](a,b)` stands for `[a,b]`, and `@[](n)` for `new Array(n)`.
 */
export type Text = string;

/** What a value may be, as a sum of these. */
export const Kind = { item: 1, skip: 2, signal: 4, any: 7 } as const;

export type Return = [type: 'return', value: Text, kinds: number];

/** Returns the result of a method: the object's own, a field's, or that of one of its `sources`. */
export type Call = [
  type: 'call',
  method: string,
  args: Text[],
  kinds: number,
  field?: string,
  index?: Text,
];

/** What runs, and ends in a jump, if a variable turns out to hold that kind of value. */
export type Guard = [kind: number, handler: Statement[]];

/** Declares a variable with the value that `body` returns. */
export type Bind = [type: 'bind', variable: Text, body: Statement[], guards: Guard[]];

/** A text has no jump out of it. Inlining replaces each return, call and bind by the other forms. */
export type Statement =
  | Text
  | [type: 'block', body: Statement[], label?: string]
  | [type: 'loop', body: Statement[], label: string]
  | [type: 'break', label: string]
  /** With a `flag`, the test is nothing but that readonly field. */
  | [type: 'if', test: Text, then: Statement[], otherwise: Statement[], flag?: string]
  | [type: 'try', body: Statement[], error: Text, handler: Statement[]]
  | Return
  | Call
  | Bind;

/** The parameters are the first local variables. */
export type Method = [parameterCount: number, body: Statement[]];

/** A function is like a class whose only method is `call`. */
export type Members = [
  readonlyFields: string[],
  changingFields: string[],
  methods: Record<string, Method>,
];

/** `members` is JSON, which a runtime loads much sooner than as much code. */
export type Blueprint = () => [moduleValues: readonly unknown[], members: string];

/** By a class's prototype, or by a function. No object of a user's can pass for one of these. */
export const blueprints = new WeakMap<object, Blueprint>();

/** Only the build writes calls of this. @public */
export function withBlueprint<T extends object>(owner: T, blueprint: Blueprint): T {
  blueprints.set(owner, blueprint);
  return owner;
}
