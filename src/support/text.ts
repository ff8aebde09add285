/** Users' text as it is shown to people. */

/** No literal: the engine would look up the properties at every start, which takes milliseconds. */
const INVISIBLE = String.raw`[\p{C}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|(?! )\p{Zs}`;
let invisible: RegExp | undefined;
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Escapes, as JavaScript would, whatever is invisible or could drive a terminal. */
export function visible(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace((invisible ??= new RegExp(INVISIBLE, 'gu')), (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return SHORT_ESCAPES.get(character) ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
  });
}

/** A JavaScript string literal for the text. */
export function quote(text: string): string {
  return `"${visible(text.replace(/["\\]/g, '\\$&'))}"`;
}

/** The text, or its two ends when it is longer than `limit`. */
export function abridge(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const tail = Math.floor(limit / 4);
  return `${text.slice(0, limit - tail - 1)}…${text.slice(-tail)}`;
}

/** "1 state", "1,024 states". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}
