/** Graphviz as WebAssembly, loaded on first use. */
import type { Viz } from '@viz-js/viz';

let loading: Promise<Viz> | undefined;

export async function graphviz(dot: string, format: 'svg' | 'json0'): Promise<string> {
  loading ??= import('@viz-js/viz').then((library) => library.instance());
  return (await loading).renderString(dot, { format });
}
