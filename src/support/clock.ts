const host = globalThis.process as Partial<NodeJS.Process> | undefined;

/** Milliseconds on a clock that never goes back. In Node, the first use of `performance` would load nine modules. */
export function now(): number {
  return host?.uptime === undefined ? performance.now() : 1000 * host.uptime();
}
