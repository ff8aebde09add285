/**
 * Valid code on which the Lezer grammars fail, rewritten into code of the same length and shape that they take. Only
 * the parser sees it: the text of every node comes from the file. So a change inside a string or a comment is harmless,
 * provided that it touches no quote and no backslash and moves no line end.
 */

const asName = (keyword: string): string => `${keyword.slice(0, -1)}_`;
const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export const disguisePython = (text: string): string =>
  text
    .replaceAll('\f', ' ')
    .replaceAll('\\\r\n', '\\\n ')
    .replace(/\byield\b(?=[ \t]*(?:[)\r\n#;]|$))/g, asName)
    .replace(/(?<![\w.])(\d+)\.(?![\d.])/g, '$10')
    .replace(/^[ \t]*case\b.*/gm, (line) => line.replace(/(?<=\w)\(\)/g, '  '))
    // After `with`, the grammar takes only a plain name for a target.
    .replace(/\bas(?= *[([]| +\w+[.[])/g, 'or');

export const disguiseGo = (text: string): string =>
  text
    .replace(/(?<=\bfor )range\b/g, blanked)
    // The grammar puts no semicolon at a line end after these.
    .replace(/\b(?:true|false)\b/g, asName)
    .replace(/(?<= )\/\*(?=[^*"`\r\n]*\*\/\r?$)/gm, '//');

export function disguiseJava(text: string): string {
  let result = text.replace(/\b(?:module|open|opens|requires|transitive|exports|to|uses|provides|with)\b/g, asName);
  // The grammar takes the end of nested type arguments for a shift.
  for (let before = ''; before !== result;) {
    before = result;
    result = result.replace(/(?<=\b[A-Z]\w{0,99} ?)<[\w\s,.?[\]&@]*>(?=\s*[>,[])/g, blanked);
  }
  return result;
}
