/** What the scripts of both pages do to the document. */
import { unembedded, type DataName } from '../html/embedding.js';
import { footer } from '../html/frame-view.js';
import type { Layouts } from '../html/layout.js';
import { markup, type Markup } from '../html/markup.js';
import type { Examiner } from './examiner.js';

/** What both pages hold besides their certificates. */
export interface Kit {
  readonly examiner: Examiner;
  readonly layouts: Layouts;
  readonly checker: string;
}

export function dataOf(name: DataName): string | undefined {
  const text = document.querySelector(`script#${name}`)?.textContent;
  return typeof text === 'string' ? unembedded(text) : undefined;
}

export const find = <E extends HTMLElement>(selector: string, within: ParentNode = document): E =>
  within.querySelector(selector) as E;

export function show(element: Element, content: Markup): void {
  element.innerHTML = content.html;
}

/** Replaces all that was written with the page. */
export function showFrame(frame: Markup): void {
  const generator = document.querySelector<HTMLMetaElement>('meta[name=generator]')?.content ?? 'regcert';
  show(document.body, markup`${frame}${footer(generator)}`);
}

export function save(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
}

/** Runs an action whenever a button with its name as `data-action` is pressed. */
export function onActions({ checker }: Kit, actions: Record<string, (button: HTMLElement) => void>): void {
  const all: typeof actions = { ...actions, 'save-checker': () => save('regcert-check.mjs', checker) };
  document.body.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('button[data-action]');
    if (button !== null) all[button.dataset.action as string](button);
  });
}
