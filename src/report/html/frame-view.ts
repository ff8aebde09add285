/** What the page of a proof and the page of a gate have in common. */
import { markup, type Markup } from './markup.js';

/** The colour of a verdict. Only a check in the reader's browser gives `proven` or `refuted`. */
export type Tone = 'proven' | 'refuted' | 'failed' | 'unchecked';

export const SIGNS: Record<Tone, string> = { proven: '✓', refuted: '≠', failed: '✕', unchecked: '?' };

export const NOT_RECHECKED =
  'This page repeats the check with JavaScript, which has not run. What follows was written with the page.';

export const masthead = (kind: string, detail: string): Markup =>
  markup`<header><p><strong>regcert</strong> ${kind}</p><p>${detail}</p></header>`;

export const footer = (generator: string): Markup => markup`<footer class="note">Written by ${generator}.</footer>`;

export function banner(tone: Tone, heading: string, body: Markup): Markup {
  return markup`<section id="verdict" class="banner ${tone}"><span class="sign" aria-hidden="true">${SIGNS[tone]}</span>
<div><h1>${heading}</h1>${body}</div></section>`;
}

export const TRUST = markup`<section><h2>What is trusted</h2><ul>
<li><strong>Trusted:</strong> the checker in TypeScript, which is small and tested, unless the one proved in Coq ran too; the decoding of the certificate; the readers of regexes and automaton files; the code that shows the result; and the browser.</li>
<li><strong>Not trusted:</strong> the prover that found the evidence. The checker goes through all of it again.</li>
<li><strong>Files:</strong> the page holds a copy of each automaton file that is not marked otherwise, and reads it again. Compare its SHA-256 with that of your own file. A regex from a source file is held without that file.</li>
<li><strong>A page cannot vouch for itself,</strong> since whoever sends it could change its script or move the arrows of a drawing. If that matters, save the certificate and check it with a copy of regcert that you obtained yourself.</li>
</ul></section>`;

export const SAVE_CHECKER = markup`<button type="button" data-action="save-checker">Save the standalone checker</button>`;
