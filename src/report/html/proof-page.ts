import { needsUnicodeTable, reviewOf, sha256 } from '../explain/review.js';
import { certificateOf, type Proof } from '../../api/proof.js';
import type { Work } from '../../api/work.js';
import { certificateJson } from '../../support/certificate-json.js';
import { htmlDocument } from './document.js';
import { masthead } from './frame-view.js';
import { layOut } from './graphviz-layout.js';
import { markup } from './markup.js';
import { detailsView, writtenBanner } from './proof-view.js';

/** A self-contained page about the whole certificate, even if the proof is bound to one of its goals. */
export async function proofPage({ verified, readings, warnings }: Proof, work: Work): Promise<string> {
  const proof = { verified, readings, warnings };
  const review = work.afterwards(() => reviewOf(proof, work));
  const layouts = await layOut(review.figures);
  const certificate = certificateJson(certificateOf(verified));
  const bytes = new TextEncoder().encode(certificate);
  const details = detailsView(review, { sha256: sha256(bytes), bytes: bytes.length }, layouts);
  return htmlDocument({
    title: 'regcert proof report',
    body: markup`${masthead('proof report', '')}\n<main>${writtenBanner(review)}${details}</main>`,
    subject: ['certificate', certificate],
    layouts,
    withUnicode: needsUnicodeTable(proof),
  });
}
