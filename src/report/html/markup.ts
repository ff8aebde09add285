/** HTML from templates. Whatever is put into one is escaped, unless it came from another. */
import { withCharacterReferences } from '../../support/text.js';

class Markup {
  constructor(readonly html: string) {}
}

export type { Markup };

type Content = Markup | string | number | false | undefined | readonly Content[];

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return Array.prototype.map.call(content, htmlOf).join('');
  return withCharacterReferences(String(content), /[&<>"']/g);
}

export function markup(literals: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(literals.reduce((html, literal, at) => html + htmlOf(contents[at - 1]) + literal));
}
