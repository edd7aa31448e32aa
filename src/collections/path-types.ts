/**
 * A way into nested data: an array of keys, or text such as `'users[0].name'`. Only an array can
 * name a key that is not text, or that holds a dot or a bracket.
 */
export type Path = string | readonly unknown[];

/** The keys of a path that is written as text. */
type Keys<Text> = Text extends `${infer Head}.${infer Rest}`
  ? [...Keys<Head>, ...Keys<Rest>]
  : Text extends `${infer Head}[${infer Index extends number}]${infer Rest}`
    ? [...(Head extends '' ? [] : [Head]), Index, ...(Rest extends '' ? [] : Keys<Rest>)]
    : [Text];

/** The type under one key. `Missing` is added wherever the key may be absent. */
type Child<T, K, Missing> = unknown extends T
  ? unknown
  : T extends ReadonlyMap<unknown, infer V>
    ? V | Missing
    : T extends object
      ? K extends keyof T
        ? T extends readonly unknown[]
          ? K extends number
            ? `${K}` extends keyof T
              ? T[K]
              : T[number] | Missing
            : T[K]
          : T[K] | (string extends keyof T ? Missing : number extends keyof T ? Missing : never)
        : K extends `${infer Index extends number}`
          ? Child<T, Index, Missing>
          : K extends number
            ? `${K}` extends keyof T
              ? T[`${K}`]
              : unknown
            : unknown
      : Missing;

type Descend<T, P, Missing> = P extends readonly []
  ? T
  : P extends readonly [infer K, ...infer Rest]
    ? Descend<Child<T, K, Missing>, Rest, Missing>
    : unknown;

/**
 * The type at a literal path, with `Missing` if the path may lead nowhere. It is `unknown` for a
 * path that the compiler cannot follow.
 */
export type PathValue<T, P extends Path, Missing = undefined> = string extends P
  ? unknown
  : Descend<T, P extends string ? Keys<P> : P, Missing>;
