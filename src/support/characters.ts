/** The positions in a word, from 0 to its length, that do not split a surrogate pair. */
export function characterBounds(word: Int32Array): number[] {
  const splitsPair = (at: number): boolean => word[at - 1] >> 10 === 0xd800 >> 10 && word[at] >> 10 === 0xdc00 >> 10;
  return [...word.keys(), word.length].filter((at) => !splitsPair(at));
}
