/** A place in a large text, for reading its commonest lines without making strings. */
export class Cursor {
  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  /** Moves past `expected` if it comes next. */
  skip(expected: string): boolean {
    const { text, at } = this;
    for (let index = 0; index < expected.length; index++) {
      if (text.charCodeAt(at + index) !== expected.charCodeAt(index)) return false;
    }
    this.at += expected.length;
    return true;
  }

  /** Moves past one tab or space. */
  skipBlank(): boolean {
    const code = this.text.charCodeAt(this.at);
    if (code !== 0x09 && code !== 0x20) return false;
    this.at++;
    return true;
  }

  /** Reads a number of at most nine digits and no leading zero. Otherwise -1. */
  natural(): number {
    const { text, at: start } = this;
    let at = start;
    let value = 0;
    for (let digit = text.charCodeAt(at) - 0x30; digit >= 0 && digit <= 9; digit = text.charCodeAt(++at) - 0x30) {
      value = (value * 10 + digit) | 0;
    }
    this.at = at;
    return at === start || at - start > 9 || (at - start > 1 && text.charCodeAt(start) === 0x30) ? -1 : value;
  }

  /** Where the line ends or, if `orSpace`, the word. A control character ends both. */
  endOfRun(orSpace: boolean): number {
    const { text } = this;
    let at = this.at;
    for (let code = text.charCodeAt(at); code > 0x20 || (!orSpace && (code === 0x20 || code === 0x09));) {
      code = text.charCodeAt(++at);
    }
    return at;
  }

  /** Moves to `end`, and returns `keyOf` what it passed. */
  keyUpTo(end: number): string | number {
    return keyOf(this.text, this.at, (this.at = end));
  }
}

/** A map key for a piece of text. Up to four ASCII characters pack into a small integer, which is much faster. */
export function keyOf(text: string, start: number, end: number): string | number {
  if (end - start > 4) return text.slice(start, end);
  let key = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f || code === 0) return text.slice(start, end);
    key = (key << 7) | code;
  }
  return key;
}
