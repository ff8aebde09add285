/** What scripts/page-assets.js writes. */
interface PageAssets {
  readonly version: string;
  /** src/report/browser as one script, without and with the readers of automaton files. */
  readonly scripts: { readonly plain: string; readonly withFiles: string };
  readonly style: string;
  /** The text of regcert-check.mjs. */
  readonly checker: string;
}

export const pageAssets = (): PageAssets => require('../../../generated/page.json') as PageAssets;
