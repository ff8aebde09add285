/** The one script of every page. The page runs it, and then runs its text again as a worker. */
import type { CarriedQuestion } from '../carried-question.js';
import type { GatePage } from '../html/gate-view.js';
import type { Layouts } from '../html/layout.js';
import { perform, type Request } from './examine.js';
import { Examiner } from './examiner.js';
import { startGatePage } from './gate-app.js';
import { dataOf } from './page.js';
import { startProofPage } from './proof-app.js';

function start(script: string): void {
  const kit = {
    examiner: new Examiner(script, dataOf('unicode')),
    layouts: JSON.parse(dataOf('layouts') ?? '{}') as Layouts,
    checker: JSON.parse(dataOf('checker') ?? '""') as string,
  };
  const gate = dataOf('gate');
  const question = (JSON.parse(dataOf('question') ?? 'null') as CarriedQuestion | null) ?? undefined;
  if (gate === undefined) startProofPage(dataOf('certificate') ?? '', question, kit);
  else void startGatePage(JSON.parse(gate) as GatePage, kit);
}

if (typeof document === 'undefined') {
  addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(perform(data)));
} else {
  const script = document.currentScript?.textContent ?? '';
  // Waiting lets the script replace the whole body, and not just the part that comes before it.
  addEventListener('DOMContentLoaded', () => start(script));
}
