const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** Finds where one JSON value ends, over any number of pieces of text. It checks nothing else. */
export class ValueSpan {
  private depth = 0;
  private isInString = false;
  /** 1 if the last piece ended in a backslash, which takes the next piece's first character. */
  private overhang = 0;
  private isLiteral = false;

  /** Starts on a value, given its first character. */
  begin(first: number): void {
    this.isLiteral = first !== QUOTE && first !== OPEN_ARRAY && first !== OPEN_OBJECT;
  }

  /** The index after the value, or -1 if it goes on past this piece. */
  findEnd(text: string, from: number): number {
    if (this.isLiteral) return endOfLiteral(text, from);
    const { length } = text;
    let { depth, isInString } = this;
    let at = from + this.overhang;
    let isWhole = false;
    while (at < length && !isWhole) {
      let code = text.charCodeAt(at++);
      if (isInString) {
        // A loop of its own, since most characters are in strings.
        while (code !== QUOTE && code !== BACKSLASH && at < length) code = text.charCodeAt(at++);
        if (code === BACKSLASH) at++;
        isInString = code !== QUOTE;
        isWhole = !isInString && depth === 0;
      } else if (code === QUOTE) isInString = true;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) isWhole = --depth === 0;
    }
    this.depth = depth;
    this.isInString = isInString;
    this.overhang = Math.max(at - length, 0);
    return isWhole ? at : -1;
  }
}

function endOfLiteral(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT) return at;
  }
  return -1;
}
