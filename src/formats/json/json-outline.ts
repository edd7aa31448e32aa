import { describe } from '../../errors/checks.ts';

/** Containers around the array, or beside it, may nest this deep. */
const MAX_DEPTH = 1000;

const MOST_KEYS_LISTED = 12;

type Expected = 'a value' | 'a key' | "':'" | "',' or the end" | 'no more text';

/** What a character starts: nothing more, or a value whose end must be found. */
export type Token = 'mark' | 'element' | 'key' | 'scalar';

/** Follows the structure of a JSON document around the one array whose elements are wanted. */
export class JsonOutline {
  private readonly path: readonly string[];
  private readonly fail: (problem: string) => Error;
  /** The character that will close each container that is open. */
  private readonly closers: string[] = [];
  private expected: Expected = 'a value';
  /** Whether the container has just been opened, so that it may close without an item. */
  private isEmpty = false;
  /** How many of the open containers lie on the path, the array included. */
  private depthOnPath = 0;
  private isNextOnPath = true;
  private isFound = false;
  /** The keys of the innermost object on the path, for a message. */
  private keys: string[] = [];

  constructor(path: readonly string[], fail: (problem: string) => Error) {
    this.path = path;
    this.fail = fail;
  }

  get isComplete(): boolean {
    return this.expected === 'no more text';
  }

  /** Takes the next character that is neither white space nor inside a value. */
  take(character: string): Token {
    const { expected, isEmpty } = this;
    const closer = this.closers[this.closers.length - 1];
    this.isEmpty = false;
    if (character === closer && (isEmpty || expected === "',' or the end")) this.close();
    else if (expected === "',' or the end" && character === ',') {
      this.expected = closer === ']' ? 'a value' : 'a key';
    } else if (expected === 'a value' && !',:]}'.includes(character))
      return this.startValue(character);
    else if (expected === "':'" && character === ':') this.expected = 'a value';
    else if (expected === 'a key' && character === '"') return 'key';
    else throw this.unexpected(character, closer);
    return 'mark';
  }

  /** Takes the key that `take` has announced. */
  takeKey(key: string): void {
    const depth = this.closers.length;
    this.expected = "':'";
    if (depth !== this.depthOnPath) return;
    if (this.keys.length < MOST_KEYS_LISTED) this.keys.push(key);
    this.isNextOnPath = key === this.path[depth - 1];
    if (this.isNextOnPath && this.isFound)
      throw this.fail(`the key ${describe(key)} appears twice`);
  }

  private startValue(character: string): Token {
    const { closers, path } = this;
    this.expected = "',' or the end";
    if (this.depthOnPath > path.length) return 'element';
    if (this.isNextOnPath) this.enterPath(character);
    if (character !== '[' && character !== '{') return 'scalar';
    if (closers.push(character === '[' ? ']' : '}') > MAX_DEPTH) {
      throw this.fail(`the JSON is nested more than ${MAX_DEPTH} deep`);
    }
    this.expected = character === '[' ? 'a value' : 'a key';
    this.isEmpty = true;
    return 'mark';
  }

  private enterPath(character: string): void {
    const { path, depthOnPath } = this;
    this.isFound = depthOnPath === path.length;
    if (character !== (this.isFound ? '[' : '{')) {
      const hint =
        path.length === 0 && character === '{' ? '; pass path, with the keys that lead to one' : '';
      throw this.fail(
        `${this.nameOf(depthOnPath)} is not ${this.isFound ? 'an array' : 'an object'}${hint}`,
      );
    }
    this.depthOnPath++;
    this.isNextOnPath = false;
    this.keys = [];
  }

  private close(): void {
    const { closers } = this;
    if (closers.length === this.depthOnPath) {
      const depth = --this.depthOnPath;
      if (!this.isFound) {
        const others = this.keys.length > 0 ? `; it has ${this.keys.map(describe).join(', ')}` : '';
        throw this.fail(
          `${this.nameOf(depth)} lacks the key ${describe(this.path[depth])} of path${others}`,
        );
      }
    }
    closers.pop();
    this.expected = closers.length > 0 ? "',' or the end" : 'no more text';
  }

  private nameOf(depth: number): string {
    return depth === 0
      ? 'the JSON value'
      : `the value at the path ${JSON.stringify(this.path.slice(0, depth))}`;
  }

  private unexpected(character: string, closer: string): Error {
    const expected = this.expected.replace('the end', `'${closer}'`);
    const hint =
      this.isComplete && '[{'.includes(character) ? '; a value on each line is NDJSON' : '';
    return this.fail(
      `the JSON is not valid: expected ${expected}, got ${describe(character)}${hint}`,
    );
  }
}
