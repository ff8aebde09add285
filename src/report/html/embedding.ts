/** Data inside a page, in script elements that are never run. */

export type DataName = 'certificate' | 'question' | 'gate' | 'layouts' | 'unicode' | 'checker';

/** In JSON a `<` can only be in a string, where this escape means the same and cannot end the element. */
export const embedded = (json: string): string => json.replaceAll('<', '\\u003C');

/** Gives back the very text, if it was written by `JSON.stringify`, which never uses that escape. */
export const unembedded = (text: string): string =>
  text.replace(/\\u003C|\\\\/g, (escape) => (escape === '\\\\' ? escape : '<'));
