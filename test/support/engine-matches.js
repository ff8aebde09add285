/**
 * For each `{ source, flags, words }` and word, the `d` indices of the matches that each scan finds in the running
 * engine; null if it rejects the pattern. It tries each start itself, because V8 also tries some inside surrogate
 * pairs, against the standard. It is self-contained, so that `inOracle` can run it.
 */
export function engineScans(cases) {
  return cases.map(({ source, flags, words }) => {
    let regex;
    try {
      regex = new RegExp(source, `${flags.replace(/[dgy]/g, '')}dy`);
    } catch {
      return null;
    }
    return words.map((word) => {
      const [anywhere, all] = [[], []];
      for (let at = 0, next = 0; at <= word.length; at++) {
        const inPair = /[uv]/.test(flags) && word.codePointAt(at - 1) > 0xffff;
        regex.lastIndex = at;
        const spans = inPair ? undefined : regex.exec(word)?.indices.map((span) => span ?? null);
        if (spans) anywhere.push(spans);
        if (at < next) continue;
        if (spans) all.push(spans);
        next = spans ? spans[0][1] : flags.includes('y') && !inPair ? Infinity : at;
      }
      return { first: all.slice(0, 1), all, anywhere };
    });
  });
}
