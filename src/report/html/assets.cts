/** What scripts/page-assets.js writes. */
interface PageAssets {
  readonly version: string;
  /** src/report/browser as one script. */
  readonly script: string;
  readonly style: string;
  /** The text of regcert-check.mjs. */
  readonly checker: string;
}

export const pageAssets = (): PageAssets => require('../../../generated/page.json') as PageAssets;
