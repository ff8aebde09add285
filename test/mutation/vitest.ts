/** Stands in for vitest, and only collects the tests. */
export const tests = [];

export const test = (name, body) => tests.push({ name, body });
