// Generated from coq/ by scripts/coq.js. Do not edit. It holds only this project's code, and needs no runtime.

/** `refill` is called when the credit is used up. It returns new credit, or throws to stop the program. */
export const meter = { credit: 0, refill: () => 1e9 };

/** The function value as a function of `count` arguments. */
function callable(value, count) {
  return value.arity === count ? value.code : adapted(value, count);
}

function adapted({ arity, code }, count) {
  return (...given) =>
    count < arity
      ? { arity: arity - count, code: (...more) => code(...given, ...more) }
      : callable(code(...given.slice(0, arity)), count - arity)(...given.slice(arity));
}

const $0 = { tag: 1, a: null };
const $1 = { a: null, b: null };
const $2 = { tag: 0, a: true };
const $3 = { tag: 0, a: false };
const $4 = { a: false, b: null, c: null };
const $5 = { tag: 3, a: null };
const $6 = { tag: 4, a: null };
const $7 = { a: null };
const $8 = { a: $0 };
const $9 = { tag: 0, a: null };
const $10 = { a: $9 };
const $11 = { tag: 1, a: $0 };
const $12 = { a: $11 };
const $13 = { tag: 0, a: $0 };
const $14 = { a: $13 };
const $15 = { tag: 1, a: $9 };
const $16 = { a: $15 };
const $17 = { tag: 0, a: $9 };
const $18 = { a: $17 };
const $19 = { tag: 1, a: $11 };
const $20 = { a: $19 };
const $21 = { tag: 0, a: $11 };
const $22 = { a: $21 };
const $23 = { arity: 1, code: members };
const $24 = { arity: 1, code: is_all };
const $25 = { arity: 1, code: conjuncts };
const $26 = { arity: 1, code: is_void };
const $27 = { arity: 1, code: is_choice };
const $28 = { tag: 0 };
const $29 = { tag: 1 };
const $30 = { tag: 2 };
const $31 = { a: $7 };
const $32 = { a: $31 };
const $33 = { a: $32 };
const $34 = { a: $33 };
const $35 = { a: $34 };
const $36 = { a: $35 };
const $37 = { a: $36 };
const $38 = { a: $37 };
const $39 = { a: $38 };
const $40 = { a: $39 };
const $41 = { a: $40 };
const $42 = { a: $41 };
const $43 = { a: $42 };
const $44 = { a: $43 };
const $45 = { a: $44 };
const $46 = { a: $45 };
const $47 = { a: $46 };
const $48 = { a: $47 };
const $49 = { a: $48 };
const $50 = { a: $49 };
const $51 = { a: $50 };
const $52 = { a: $51 };
const $53 = { a: $52 };
const $54 = { a: $53 };
const $55 = { a: $54 };
const $56 = { a: $55 };
const $57 = { a: $56 };
const $58 = { a: $57 };
const $59 = { a: $58 };
const $60 = { a: $59 };
const $61 = { a: $60 };
const $62 = { a: $61 };
const $63 = { a: $62 };
const $64 = { a: $63 };
const $65 = { a: $64 };
const $66 = { a: $65 };
const $67 = { a: $66 };
const $68 = { a: $67 };
const $69 = { a: $68 };
const $70 = { arity: 1, code: is_boolean };
const $71 = { arity: 1, code: mirror_entry };
const $72 = { arity: 1, code: mirror_automaton };
const $73 = { arity: 2, code: add };
const $74 = { arity: 2, code: file_edges };
const $75 = { arity: 1, code: all_same };
const $76 = { arity: 1, code: differ };
const $77 = { a: false };
const $78 = { arity: 1, code: has_no_choice };
const $79 = { a: true };
const $80 = { arity: 2, code: split_block };
const $81 = { a: $29 };
const $82 = { a: $28 };
const $83 = { arity: 1, code: says_holds };

function same_bits(p$, q$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const p = p$, q = q$;
    if (p !== null && p.tag === 0) {
      if (q !== null && q.tag === 0) {
        p$ = p.a; q$ = q.a; continue;
      } else {
        return false;
      }
    } else if (p !== null && p.tag === 1) {
      if (q !== null && q.tag === 1) {
        p$ = p.a; q$ = q.a; continue;
      } else {
        return false;
      }
    } else {
      if (q === null) {
        return true;
      } else {
        return false;
      }
    }
  }
}

function same(m, n0) {
  if (m === null) {
    if (n0 === null) {
      return true;
    } else {
      return false;
    }
  } else {
    if (n0 === null) {
      return false;
    } else {
      return same_bits(m.a, n0.a);
    }
  }
}

function lower_bits(tie$, p$, q$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const tie = tie$, p = p$, q = q$;
    if (q !== null && q.tag === 0) {
      if (p !== null && p.tag === 0) {
        p$ = p.a; q$ = q.a; continue;
      } else if (p !== null && p.tag === 1) {
        tie$ = true; p$ = p.a; q$ = q.a; continue;
      } else {
        return true;
      }
    } else if (q !== null && q.tag === 1) {
      if (p !== null && p.tag === 0) {
        tie$ = false; p$ = p.a; q$ = q.a; continue;
      } else if (p !== null && p.tag === 1) {
        p$ = p.a; q$ = q.a; continue;
      } else {
        return true;
      }
    } else {
      if (p === null) {
        return tie;
      } else {
        return false;
      }
    }
  }
}

function less(m, n0) {
  if (n0 === null) {
    return false;
  } else {
    if (m === null) {
      return true;
    } else {
      return lower_bits(false, m.a, n0.a);
    }
  }
}

function carry(p$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const p = p$;
    if (p !== null && p.tag === 0) {
      return { tag: 1, a: carry(p.a) };
    } else if (p !== null && p.tag === 1) {
      return { tag: 0, a: p.a };
    } else {
      return $0;
    }
  }
}

function next(n0) {
  let v;
  if (n0 === null) {
    v = null;
  } else {
    v = carry(n0.a);
  }
  return { a: v };
}

function borrow(p$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const p = p$;
    if (p !== null && p.tag === 0) {
      return { a: { tag: 1, a: p.a } };
    } else if (p !== null && p.tag === 1) {
      let v;
      const v_2 = borrow(p.a);
      if (v_2 === null) {
        v = null;
      } else {
        v = { tag: 0, a: v_2.a };
      }
      return { a: v };
    } else {
      return null;
    }
  }
}

function previous(n0) {
  if (n0 === null) {
    return null;
  } else {
    return borrow(n0.a);
  }
}

function fold(f$, l$, b$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$, b = b$;
    if (l === null) {
      return b;
    } else {
      l$ = l.b; b$ = callable(f, 2)(b, l.a); continue;
    }
  }
}

function try_fold(f$, l$, b$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$, b = b$;
    if (l === null) {
      return { a: b };
    } else {
      const v = callable(f, 2)(b, l.a);
      if (v !== null) {
        l$ = l.b; b$ = v.a; continue;
      } else {
        return null;
      }
    }
  }
}

function onto(l$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const l = l$, acc = acc$;
    if (l === null) {
      return acc;
    } else {
      l$ = l.b; acc$ = { a: l.a, b: acc }; continue;
    }
  }
}

function reverse(l) {
  return onto(l, null);
}

function map_onto(f$, l$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$, acc = acc$;
    if (l === null) {
      return acc;
    } else {
      l$ = l.b; acc$ = { a: callable(f, 1)(l.a), b: acc }; continue;
    }
  }
}

function every(f$, l$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$;
    if (l === null) {
      return true;
    } else {
      const v = callable(f, 1)(l.a);
      if (v === true) {
        l$ = l.b; continue;
      } else {
        return false;
      }
    }
  }
}

function some(f$, l$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$;
    if (l === null) {
      return false;
    } else {
      const v = callable(f, 1)(l.a);
      if (v === true) {
        return true;
      } else {
        l$ = l.b; continue;
      }
    }
  }
}

function keep(f, l) {
  return fold({ arity: 2, code: (acc, x) => {
    const v = callable(f, 1)(x);
    if (v === true) {
      return { a: x, b: acc };
    } else {
      return acc;
    }
  } }, l, null);
}

function try_map(f, l) {
  const v_2 = try_fold({ arity: 2, code: (acc, x) => {
    const v = callable(f, 1)(x);
    if (v !== null) {
      return { a: { a: v.a, b: acc } };
    } else {
      return null;
    }
  } }, l, null);
  if (v_2 !== null) {
    return { a: reverse(v_2.a) };
  } else {
    return null;
  }
}

function same_numbers(l$, k$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const l = l$, k = k$;
    if (l === null) {
      if (k === null) {
        return true;
      } else {
        return false;
      }
    } else {
      if (k === null) {
        return false;
      } else {
        const v = same(l.a, k.a);
        if (v === true) {
          l$ = l.b; k$ = k.b; continue;
        } else {
          return false;
        }
      }
    }
  }
}

function item(l$, n0$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const l = l$, n0 = n0$;
    if (l === null) {
      return null;
    } else {
      if (n0 === null) {
        return { a: l.a };
      } else {
        l$ = l.b; n0$ = previous(n0); continue;
      }
    }
  }
}

function count_up(fuel$, f$, i$, n0$, b$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const fuel = fuel$, f = f$, i = i$, n0 = n0$, b = b$;
    if (fuel === null) {
      return null;
    } else {
      const v = same(i, n0);
      if (v === true) {
        return { a: b };
      } else {
        const v_2 = callable(f, 2)(b, i);
        if (v_2 !== null) {
          fuel$ = fuel.a; i$ = next(i); b$ = v_2.a; continue;
        } else {
          return null;
        }
      }
    }
  }
}

function numbers_below(fuel, n0) {
  return count_up(fuel, { arity: 2, code: (acc, i) => {
    return { a: { a: i, b: acc } };
  } }, null, n0, null);
}

function trie_lookup(k$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const k = k$, t = t$;
    if (t === null) {
      return null;
    } else if (t !== null && t.tag === 1) {
      const v = same_bits(k, t.a);
      if (v === true) {
        return { a: t.b };
      } else {
        return null;
      }
    } else {
      if (k !== null && k.tag === 0) {
        k$ = k.a; t$ = t.c; continue;
      } else if (k !== null && k.tag === 1) {
        k$ = k.a; t$ = t.a; continue;
      } else {
        return t.b;
      }
    }
  }
}

function trie_put(k$, v$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const k = k$, v = v$, t = t$;
    if (t === null) {
      return { tag: 1, a: k, b: v };
    } else if (t !== null && t.tag === 1) {
      const v_2 = same_bits(k, t.a);
      if (v_2 === true) {
        return { tag: 1, a: k, b: v };
      } else {
        if (k !== null && k.tag === 0) {
          if (t.a !== null && t.a.tag === 0) {
            return { tag: 2, a: null, b: null, c: trie_put(k.a, v, { tag: 1, a: t.a.a, b: t.b }) };
          } else if (t.a !== null && t.a.tag === 1) {
            return { tag: 2, a: { tag: 1, a: t.a.a, b: t.b }, b: null, c: { tag: 1, a: k.a, b: v } };
          } else {
            return { tag: 2, a: null, b: { a: t.b }, c: { tag: 1, a: k.a, b: v } };
          }
        } else if (k !== null && k.tag === 1) {
          if (t.a !== null && t.a.tag === 0) {
            return { tag: 2, a: { tag: 1, a: k.a, b: v }, b: null, c: { tag: 1, a: t.a.a, b: t.b } };
          } else if (t.a !== null && t.a.tag === 1) {
            return { tag: 2, a: trie_put(k.a, v, { tag: 1, a: t.a.a, b: t.b }), b: null, c: null };
          } else {
            return { tag: 2, a: { tag: 1, a: k.a, b: v }, b: { a: t.b }, c: null };
          }
        } else {
          if (t.a !== null && t.a.tag === 0) {
            return { tag: 2, a: null, b: { a: v }, c: { tag: 1, a: t.a.a, b: t.b } };
          } else if (t.a !== null && t.a.tag === 1) {
            return { tag: 2, a: { tag: 1, a: t.a.a, b: t.b }, b: { a: v }, c: null };
          } else {
            return { tag: 1, a: k, b: v };
          }
        }
      }
    } else {
      if (k !== null && k.tag === 0) {
        return { tag: 2, a: t.a, b: t.b, c: trie_put(k.a, v, t.c) };
      } else if (k !== null && k.tag === 1) {
        return { tag: 2, a: trie_put(k.a, v, t.a), b: t.b, c: t.c };
      } else {
        return { tag: 2, a: t.a, b: { a: v }, c: t.c };
      }
    }
  }
}

const blank = (() => {
  return $1;
})();

function lookup(k, t) {
  if (k === null) {
    return t.a;
  } else {
    return trie_lookup(k.a, t.b);
  }
}

function put(k, v, t) {
  if (k === null) {
    return { a: { a: v }, b: t.b };
  } else {
    return { a: t.a, b: trie_put(k.a, v, t.b) };
  }
}

function get(default_2, k, t) {
  const v = lookup(k, t);
  if (v !== null) {
    return v.a;
  } else {
    return default_2;
  }
}

function maybe_onto(x, acc) {
  if (x !== null) {
    return { a: x.a, b: acc };
  } else {
    return acc;
  }
}

function trie_values(t$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const t = t$, acc = acc$;
    if (t === null) {
      return acc;
    } else if (t !== null && t.tag === 1) {
      return { a: t.b, b: acc };
    } else {
      t$ = t.a; acc$ = maybe_onto(t.b, trie_values(t.c, acc)); continue;
    }
  }
}

function values(t) {
  return maybe_onto(t.a, trie_values(t.b, null));
}

function index(l) {
  const v = fold({ arity: 2, code: (pat, x) => {
    return { a: next(pat.a), b: put(pat.a, x, pat.b) };
  } }, l, { a: null, b: blank });
  return v.b;
}

function by_key(key, l) {
  return fold({ arity: 2, code: (t, x) => {
    return put(callable(key, 1)(x), x, t);
  } }, l, blank);
}

function has(t, k) {
  const v = lookup(k, t);
  if (v !== null) {
    return true;
  } else {
    return false;
  }
}

function add(k, t) {
  return put(k, null, t);
}

function is_blank(t) {
  if (t.a !== null) {
    return false;
  } else {
    if (t.b === null) {
      return true;
    } else {
      return false;
    }
  }
}

function implies(x, y) {
  if (x !== null) {
    if (y !== null) {
      return true;
    } else {
      return false;
    }
  } else {
    return true;
  }
}

function trie_within(s$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const s = s$, t = t$;
    if (s === null) {
      return true;
    } else if (s !== null && s.tag === 1) {
      const v = trie_lookup(s.a, t);
      if (v !== null) {
        return true;
      } else {
        return false;
      }
    } else {
      if (t !== null && t.tag === 2) {
        let v_2;
        const v_3 = implies(s.b, t.b);
        if (v_3 === true) {
          v_2 = trie_within(s.a, t.a);
        } else {
          v_2 = false;
        }
        if (v_2 === true) {
          s$ = s.c; t$ = t.c; continue;
        } else {
          return false;
        }
      } else {
        return false;
      }
    }
  }
}

function within(s, t) {
  const v = implies(s.a, t.a);
  if (v === true) {
    return trie_within(s.b, t.b);
  } else {
    return false;
  }
}

function search(neighbours$, fuel$, waiting$, seen$, found$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const neighbours = neighbours$, fuel = fuel$, waiting = waiting$, seen = seen$, found = found$;
    if (fuel === null) {
      return null;
    } else {
      if (waiting === null) {
        return { a: { a: seen, b: found } };
      } else {
        const v = has(seen, waiting.a);
        if (v === true) {
          fuel$ = fuel.a; waiting$ = waiting.b; continue;
        } else {
          fuel$ = fuel.a; waiting$ = onto(callable(neighbours, 1)(waiting.a), waiting.b); seen$ = add(waiting.a, seen); found$ = { a: waiting.a, b: found }; continue;
        }
      }
    }
  }
}

function explore(neighbours, fuel, starts) {
  return search(neighbours, fuel, starts, blank, null);
}

function value_at(t$, c$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const t = t$, c = c$;
    if (t.tag === 0) {
      return t.a;
    } else {
      if (c === null) {
        t$ = t.a; c$ = null; continue;
      } else {
        if (c.a === true) {
          t$ = t.b; c$ = c.b; continue;
        } else {
          t$ = t.a; c$ = c.b; continue;
        }
      }
    }
  }
}

function map_classes(f$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, t = t$;
    if (t.tag === 0) {
      return { tag: 0, a: callable(f, 1)(t.a) };
    } else {
      return { tag: 1, a: map_classes(f, t.a), b: map_classes(f, t.b) };
    }
  }
}

function all_classes(f$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, t = t$;
    if (t.tag === 0) {
      return callable(f, 1)(t.a);
    } else {
      const v = all_classes(f, t.a);
      if (v === true) {
        t$ = t.b; continue;
      } else {
        return false;
      }
    }
  }
}

function left_half(t) {
  if (t.tag === 0) {
    return t;
  } else {
    return t.a;
  }
}

function right_half(t) {
  if (t.tag === 0) {
    return t;
  } else {
    return t.b;
  }
}

function pair_classes(s$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const s = s$, t = t$;
    if (s.tag === 0) {
      return map_classes({ arity: 1, code: (w) => {
        return { a: s.a, b: w };
      } }, t);
    } else {
      return { tag: 1, a: pair_classes(s.a, left_half(t)), b: pair_classes(s.b, right_half(t)) };
    }
  }
}

const everywhere = (() => {
  return $2;
})();

const nowhere = (() => {
  return $3;
})();

function halves(l, r) {
  if (l.tag === 0) {
    if (l.a === true) {
      if (r.tag === 0) {
        if (r.a === true) {
          return l;
        } else {
          return { tag: 1, a: l, b: r };
        }
      } else {
        return { tag: 1, a: l, b: r };
      }
    } else {
      if (r.tag === 0) {
        if (r.a === true) {
          return { tag: 1, a: l, b: r };
        } else {
          return l;
        }
      } else {
        return { tag: 1, a: l, b: r };
      }
    }
  } else {
    return { tag: 1, a: l, b: r };
  }
}

function meet(r$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const r = r$, s = s$;
    if (r.tag === 0) {
      if (r.a === true) {
        return s;
      } else {
        return r;
      }
    } else {
      if (s.tag === 0) {
        if (s.a === true) {
          return r;
        } else {
          return s;
        }
      } else {
        return halves(meet(r.a, s.a), meet(r.b, s.b));
      }
    }
  }
}

function join(r$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const r = r$, s = s$;
    if (r.tag === 0) {
      if (r.a === true) {
        return r;
      } else {
        return s;
      }
    } else {
      if (s.tag === 0) {
        if (s.a === true) {
          return s;
        } else {
          return r;
        }
      } else {
        return halves(join(r.a, s.a), join(r.b, s.b));
      }
    }
  }
}

function outside_of(r) {
  return map_classes({ arity: 1, code: (b) => {
    if (b === true) {
      return false;
    } else {
      return true;
    }
  } }, r);
}

function is_nowhere(r) {
  if (r.tag === 0) {
    if (r.a === true) {
      return false;
    } else {
      return true;
    }
  } else {
    return false;
  }
}

function only(c$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const c = c$;
    if (c === null) {
      return everywhere;
    } else {
      if (c.a === true) {
        return { tag: 1, a: nowhere, b: only(c.b) };
      } else {
        return { tag: 1, a: only(c.b), b: nowhere };
      }
    }
  }
}

function file_under(file$, x$, r$, t$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const file = file$, x = x$, r = r$, t = t$;
    if (r.tag === 0) {
      if (r.a === true) {
        if (t.tag === 0) {
          return { tag: 0, a: callable(file, 2)(x, t.a) };
        } else {
          return map_classes(callable(file, 1)(x), t);
        }
      } else {
        return t;
      }
    } else {
      return { tag: 1, a: file_under(file, x, r.a, left_half(t)), b: file_under(file, x, r.b, right_half(t)) };
    }
  }
}

function classes_under(f) {
  if (f.tag === 0) {
    return f.b;
  } else {
    return f.b;
  }
}

function finder_of(s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const s = s$;
    if (s.tag === 0) {
      return { tag: 0, a: s.a, b: only(s.a) };
    } else {
      const l0 = finder_of(s.b);
      const r0 = finder_of(s.c);
      return { tag: 1, a: s.a, b: join(classes_under(l0), classes_under(r0)), c: l0, d: r0 };
    }
  }
}

function find_class(f$, a$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, a = a$;
    if (f.tag === 0) {
      return f.a;
    } else {
      const v = less(a, f.a);
      if (v === true) {
        f$ = f.c; continue;
      } else {
        f$ = f.d; continue;
      }
    }
  }
}

function between(f$, low$, high$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, low = low$, high = high$;
    if (f.tag === 0) {
      return f.b;
    } else {
      if (low !== null) {
        let v;
        if (high !== null) {
          v = less(f.a, high.a);
        } else {
          v = true;
        }
        if (v === true) {
          let v_2;
          if (low !== null) {
            v_2 = less(low.a, f.a);
          } else {
            v_2 = true;
          }
          if (v_2 === true) {
            return join(between(f.c, low, null), between(f.d, null, high));
          } else {
            f$ = f.d; continue;
          }
        } else {
          f$ = f.c; continue;
        }
      } else {
        if (high !== null) {
          let v_3;
          if (high !== null) {
            v_3 = less(f.a, high.a);
          } else {
            v_3 = true;
          }
          if (v_3 === true) {
            let v_4;
            if (low !== null) {
              v_4 = less(low.a, f.a);
            } else {
              v_4 = true;
            }
            if (v_4 === true) {
              return join(between(f.c, low, null), between(f.d, null, high));
            } else {
              f$ = f.d; continue;
            }
          } else {
            f$ = f.c; continue;
          }
        } else {
          return f.b;
        }
      }
    }
  }
}

function both_sides(f$, r$, from$, inside$, outside$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, r = r$, from = from$, inside = inside$, outside = outside$;
    if (r === null) {
      return { a: inside, b: join(between(f, { a: from }, null), outside) };
    } else {
      const beyond = next(r.a.b);
      let v;
      const v_2 = less(from, r.a.a);
      if (v_2 === true) {
        v = join(between(f, { a: from }, { a: r.a.a }), outside);
      } else {
        v = outside;
      }
      r$ = r.b; from$ = beyond; inside$ = join(between(f, { a: r.a.a }, { a: beyond }), inside); outside$ = v; continue;
    }
  }
}

function cut_out(f, among, r) {
  const v = both_sides(f, r, null, nowhere, nowhere);
  const inside0 = meet(among, v.a);
  const v_2 = is_nowhere(meet(inside0, v.b));
  if (v_2 === true) {
    return { a: inside0 };
  } else {
    return null;
  }
}

function class_of(k, a) {
  let v;
  v = k.a;
  return find_class(v, a);
}

function classes_of(alphabet, hint) {
  let v;
  v = hint.a;
  const f = finder_of(v);
  const v_2 = cut_out(f, everywhere, alphabet);
  if (v_2 !== null) {
    let v_3;
    v_3 = hint.b;
    return { a: { a: f, b: v_2.a, c: map_classes({ arity: 1, code: (x) => find_class(f, x) }, v_3) } };
  } else {
    return null;
  }
}

function samples_onto(wanted$, t$, s$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const wanted = wanted$, t = t$, s = s$, acc = acc$;
    if (t.tag === 0) {
      const v = callable(wanted, 1)(t.a);
      if (v === true) {
        return { a: value_at(s, null), b: acc };
      } else {
        return acc;
      }
    } else {
      t$ = t.a; s$ = left_half(s); acc$ = samples_onto(wanted, t.b, right_half(s), acc); continue;
    }
  }
}

function samples_where(k, wanted, t) {
  let v;
  v = k.c;
  return samples_onto(wanted, t, v, null);
}

function classify(k, r) {
  let v;
  v = k.a;
  let v_2;
  v_2 = k.b;
  const v_3 = cut_out(v, v_2, r);
  if (v_3 !== null) {
    let v_4;
    const v_5 = is_nowhere(v_3.a);
    if (v_5 === true) {
      v_4 = true;
    } else {
      v_4 = some({ arity: 1, code: (x) => value_at(v_3.a, x) }, samples_where(k, { arity: 1, code: (b) => {
        return b;
      } }, v_3.a));
    }
    if (v_4 === true) {
      return { a: v_3.a };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

const idle_vertex = (() => {
  return $4;
})();

function vertex_at(g, q) {
  return get(idle_vertex, q, g);
}

function reopen(g, p) {
  return { a: p, b: vertex_at(g, p), c: g };
}

function finished(d) {
  let v;
  v = d.a;
  let v_2;
  v_2 = d.b;
  let v_3;
  v_3 = d.c;
  return put(v, v_2, v_3);
}

function revise(d, p, f) {
  let v;
  let v_2;
  v_2 = d.a;
  const v_3 = same(p, v_2);
  if (v_3 === true) {
    v = d;
  } else {
    v = reopen(finished(d), p);
  }
  return { a: p, b: callable(f, 1)(v.b), c: v.c };
}

function mark_final(d, q) {
  return revise(d, q, { arity: 1, code: (v) => {
    let v_2;
    v_2 = v.b;
    let v_3;
    v_3 = v.c;
    return { a: true, b: v_2, c: v_3 };
  } });
}

function add_silent(d, p, q) {
  return revise(d, p, { arity: 1, code: (v) => {
    let v_2;
    v_2 = v.a;
    let v_3;
    v_3 = v.b;
    let v_4;
    v_4 = v.c;
    return { a: v_2, b: { a: q, b: v_3 }, c: v_4 };
  } });
}

function add_reading(d, p, r, q) {
  return revise(d, p, { arity: 1, code: (v) => {
    let v_2;
    v_2 = v.a;
    let v_3;
    v_3 = v.b;
    let v_4;
    v_4 = v.c;
    return { a: v_2, b: v_3, c: { a: { a: r, b: q }, b: v_4 } };
  } });
}

function add_edge(number, regions, d, e) {
  let v;
  v = e.a;
  const v_2 = callable(number, 1)(v);
  if (v_2 !== null) {
    let v_3;
    v_3 = e.c;
    const v_4 = callable(number, 1)(v_3);
    if (v_4 !== null) {
      let v_5;
      v_5 = e.b;
      if (v_5 !== null) {
        const v_6 = lookup(v_5.a, regions);
        if (v_6 !== null) {
          let v_7;
          const v_8 = is_nowhere(v_6.a);
          if (v_8 === true) {
            v_7 = d;
          } else {
            v_7 = add_reading(d, v_2.a, v_6.a, v_4.a);
          }
          return { a: v_7 };
        } else {
          return null;
        }
      } else {
        return { a: add_silent(d, v_2.a, v_4.a) };
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function add_automaton(k, number, g, a) {
  let v;
  v = a.d;
  const v_2 = try_map({ arity: 1, code: (x) => classify(k, x) }, v);
  if (v_2 !== null) {
    const regions0 = index(v_2.a);
    let v_3;
    v_3 = a.e;
    const v_4 = try_fold({ arity: 2, code: (x_2, x_3) => add_edge(number, regions0, x_2, x_3) }, v_3, reopen(g, null));
    if (v_4 !== null) {
      let v_6;
      v_6 = a.c;
      const v_7 = try_fold({ arity: 2, code: (d0, q) => {
        const v_5 = callable(number, 1)(q);
        if (v_5 !== null) {
          return { a: mark_final(d0, v_5.a) };
        } else {
          return null;
        }
      } }, v_6, v_4.a);
      if (v_7 !== null) {
        return { a: finished(v_7.a) };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function own_number(a, q) {
  let v;
  v = a.a;
  const v_2 = less(q, v);
  if (v_2 === true) {
    return { a: q };
  } else {
    return null;
  }
}

function graph_of_one(k, a) {
  return add_automaton(k, { arity: 1, code: (x) => own_number(a, x) }, blank, a);
}

function numbering(fuel, offset, a) {
  if (offset === null) {
    let v;
    v = a.a;
    return { a: { a: { arity: 1, code: (x) => own_number(a, x) }, b: v } };
  } else {
    let v_2;
    v_2 = a.a;
    const v_3 = count_up(fuel, { arity: 2, code: (pat, q) => {
      return { a: { a: put(q, pat.b, pat.a), b: next(pat.b) } };
    } }, null, v_2, { a: blank, b: offset });
    if (v_3 !== null) {
      return { a: { a: { arity: 1, code: (q_2) => {
        return lookup(q_2, v_3.a.a);
      } }, b: v_3.a.b } };
    } else {
      return null;
    }
  }
}

function add_to_union(fuel, k, u, a) {
  let v;
  v = u.b;
  const v_2 = numbering(fuel, v, a);
  if (v_2 !== null) {
    let v_3;
    v_3 = u.a;
    const v_4 = add_automaton(k, v_2.a.a, v_3, a);
    if (v_4 !== null) {
      let v_5;
      v_5 = a.b;
      const v_6 = try_map(v_2.a.a, v_5);
      if (v_6 !== null) {
        let v_7;
        v_7 = u.c;
        return { a: { a: v_4.a, b: v_2.a.b, c: { a: { a: v_2.a.a, b: v_6.a }, b: v_7 } } };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function union_of(fuel, k, automata) {
  const v = try_fold({ arity: 2, code: (x, x_2) => add_to_union(fuel, k, x, x_2) }, automata, { a: blank, b: null, c: null });
  if (v !== null) {
    let v_2;
    v_2 = v.a.a;
    let v_3;
    v_3 = v.a.b;
    let v_4;
    v_4 = v.a.c;
    return { a: { a: v_2, b: v_3, c: reverse(v_4) } };
  } else {
    return null;
  }
}

function closure(fuel, g, from) {
  const v_2 = explore({ arity: 1, code: (q) => {
    const v = vertex_at(g, q);
    return v.b;
  } }, fuel, from);
  if (v_2 !== null) {
    return { a: map_onto({ arity: 1, code: (x) => vertex_at(g, x) }, v_2.a.b, null) };
  } else {
    return null;
  }
}

function one_less(n0) {
  if (n0 !== null) {
    return { a: previous(n0.a) };
  } else {
    return null;
  }
}

function setting_of(fuel, k, u, hash) {
  let v;
  v = u.b;
  let v_2;
  v_2 = u.a;
  return { a: fuel, b: k, c: v_2, d: v, e: hash, f: { a: v, b: true, c: false, d: false, e: null }, g: { a: next(v), b: false, c: false, d: false, e: $5 }, h: { a: next(next(v)), b: true, c: false, d: false, e: $6 } };
}

function first_store(cx) {
  let v;
  let v_2;
  v_2 = cx.h;
  v = v_2.a;
  return { a: next(v), b: blank, c: blank };
}

function for_each(f$, l$, b$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$, b = b$, s = s$;
    if (l === null) {
      return { a: b, b: s };
    } else {
      const v = callable(f, 3)(b, l.a, s);
      if (v !== null) {
        l$ = l.b; b$ = v.a; s$ = v.b; continue;
      } else {
        return null;
      }
    }
  }
}

function collect(f$, l$, acc$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const f = f$, l = l$, acc = acc$, s = s$;
    if (l === null) {
      return { a: acc, b: s };
    } else {
      const v = callable(f, 2)(l.a, s);
      if (v !== null) {
        l$ = l.b; acc$ = { a: v.a, b: acc }; s$ = v.b; continue;
      } else {
        return null;
      }
    }
  }
}

function bounds_onto(r$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const r = r$, acc = acc$;
    if (r === null) {
      return acc;
    } else {
      r$ = r.b; acc$ = { a: r.a.a, b: { a: r.a.b, b: acc } }; continue;
    }
  }
}

function fingerprint(sh) {
  if (sh === null) {
    return $1;
  } else if (sh !== null && sh.tag === 1) {
    return { a: $7, b: bounds_onto(sh.a, null) };
  } else if (sh !== null && sh.tag === 2) {
    return { a: $8, b: { a: sh.a, b: null } };
  } else if (sh !== null && sh.tag === 3) {
    return { a: $10, b: map_onto({ arity: 1, code: (t) => {
      return t.a;
    } }, sh.a, null) };
  } else if (sh !== null && sh.tag === 4) {
    return { a: $12, b: map_onto({ arity: 1, code: (t_2) => {
      return t_2.a;
    } }, sh.a, null) };
  } else if (sh !== null && sh.tag === 5) {
    let v;
    v = sh.a.a;
    return { a: $14, b: { a: v, b: null } };
  } else if (sh !== null && sh.tag === 6) {
    let v_2;
    v_2 = sh.a.a;
    let v_3;
    v_3 = sh.b.a;
    return { a: $16, b: { a: v_2, b: { a: v_3, b: null } } };
  } else if (sh !== null && sh.tag === 7) {
    let v_4;
    v_4 = sh.a.a;
    let v_5;
    if (sh.c !== null) {
      v_5 = { a: sh.c.a, b: null };
    } else {
      v_5 = null;
    }
    return { a: $18, b: { a: v_4, b: { a: sh.b, b: v_5 } } };
  } else if (sh !== null && sh.tag === 8) {
    let v_6;
    v_6 = sh.a.a;
    return { a: $20, b: { a: v_6, b: null } };
  } else {
    let v_7;
    v_7 = sh.a.a;
    return { a: $22, b: { a: v_7, b: null } };
  }
}

function annotate(n0, sh) {
  if (sh === null) {
    return { a: n0, b: true, c: false, d: false, e: sh };
  } else if (sh !== null && sh.tag === 3) {
    return { a: n0, b: some({ arity: 1, code: (t) => {
      return t.b;
    } }, sh.a), c: some({ arity: 1, code: (t_2) => {
      return t_2.c;
    } }, sh.a), d: some({ arity: 1, code: (t_3) => {
      return t_3.d;
    } }, sh.a), e: sh };
  } else if (sh !== null && sh.tag === 4) {
    return { a: n0, b: every({ arity: 1, code: (t_4) => {
      return t_4.b;
    } }, sh.a), c: some({ arity: 1, code: (t_5) => {
      return t_5.c;
    } }, sh.a), d: some({ arity: 1, code: (t_6) => {
      return t_6.d;
    } }, sh.a), e: sh };
  } else if (sh !== null && sh.tag === 5) {
    let v;
    let v_2;
    v_2 = sh.a.b;
    if (v_2 === true) {
      v = false;
    } else {
      v = true;
    }
    let v_3;
    v_3 = sh.a.c;
    let v_4;
    v_4 = sh.a.d;
    return { a: n0, b: v, c: v_3, d: v_4, e: sh };
  } else if (sh !== null && sh.tag === 6) {
    let v_5;
    let v_6;
    v_6 = sh.a.b;
    if (v_6 === true) {
      v_5 = sh.b.b;
    } else {
      v_5 = false;
    }
    let v_7;
    let v_8;
    v_8 = sh.a.c;
    if (v_8 === true) {
      v_7 = true;
    } else {
      v_7 = sh.b.c;
    }
    let v_9;
    let v_10;
    v_10 = sh.a.d;
    if (v_10 === true) {
      v_9 = true;
    } else {
      v_9 = sh.b.d;
    }
    return { a: n0, b: v_5, c: v_7, d: v_9, e: sh };
  } else if (sh !== null && sh.tag === 7) {
    let v_11;
    const v_12 = same(sh.b, null);
    if (v_12 === true) {
      v_11 = true;
    } else {
      v_11 = sh.a.b;
    }
    let v_13;
    v_13 = sh.a.c;
    let v_14;
    v_14 = sh.a.d;
    return { a: n0, b: v_11, c: v_13, d: v_14, e: sh };
  } else if (sh !== null && sh.tag === 8) {
    let v_15;
    v_15 = sh.a.b;
    let v_16;
    v_16 = sh.a.d;
    return { a: n0, b: v_15, c: true, d: v_16, e: sh };
  } else if (sh !== null && sh.tag === 9) {
    let v_17;
    v_17 = sh.a.b;
    let v_18;
    v_18 = sh.a.c;
    return { a: n0, b: v_17, c: v_18, d: true, e: sh };
  } else {
    return { a: n0, b: false, c: false, d: false, e: sh };
  }
}

function with_fingerprint(print$, bucket$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const print = print$, bucket = bucket$;
    if (bucket === null) {
      return null;
    } else {
      let v;
      v = bucket.a.e;
      const v_2 = same_numbers(print, fingerprint(v));
      if (v_2 === true) {
        return { a: bucket.a };
      } else {
        bucket$ = bucket.b; continue;
      }
    }
  }
}

function intern(cx, sh, s) {
  const print = fingerprint(sh);
  let v;
  v = callable(cx.e, 1)(print);
  let v_2;
  v_2 = s.b;
  const bucket = get(null, v, v_2);
  const v_3 = with_fingerprint(print, bucket);
  if (v_3 !== null) {
    return { a: v_3.a, b: s };
  } else {
    let v_4;
    v_4 = s.a;
    const t = annotate(v_4, sh);
    let v_5;
    v_5 = s.a;
    let v_6;
    v_6 = s.b;
    let v_7;
    v_7 = s.c;
    return { a: t, b: { a: next(v_5), b: put(v, { a: t, b: bucket }, v_6), c: v_7 } };
  }
}

function state(cx, q, s) {
  let v;
  v = cx.d;
  const v_2 = less(q, v);
  if (v_2 === true) {
    let v_3;
    v_3 = cx.a;
    let v_4;
    v_4 = cx.c;
    const v_5 = closure(v_3, v_4, { a: q, b: null });
    if (v_5 !== null) {
      return { a: { a: q, b: some({ arity: 1, code: (v_6) => {
        return v_6.a;
      } }, v_5.a), c: false, d: false, e: { tag: 2, a: q } }, b: s };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function is_eps(t) {
  let v;
  v = t.e;
  if (v === null) {
    return true;
  } else {
    return false;
  }
}

function is_void(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    if (v.a === null) {
      return true;
    } else {
      return false;
    }
  } else {
    return false;
  }
}

function is_all(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 4) {
    if (v.a === null) {
      return true;
    } else {
      return false;
    }
  } else {
    return false;
  }
}

function members(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    return v.a;
  } else {
    return { a: t, b: null };
  }
}

function conjuncts(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 4) {
    return v.a;
  } else {
    return { a: t, b: null };
  }
}

function flatten(parts, ts) {
  return by_key({ arity: 1, code: (t) => {
    return t.a;
  } }, fold({ arity: 2, code: (acc, t_2) => {
    return onto(callable(parts, 1)(t_2), acc);
  } }, ts, null));
}

function factors_onto(t$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const t = t$, acc = acc$;
    if (t.e !== null && t.e.tag === 6) {
      t$ = t.e.b; acc$ = { a: t.e.a, b: acc }; continue;
    } else {
      return { a: t, b: acc };
    }
  }
}

function make_class(cx, r, s) {
  if (r === null) {
    let v;
    v = cx.g;
    return { a: v, b: s };
  } else {
    let v_2;
    v_2 = cx.b;
    const v_3 = classify(v_2, r);
    if (v_3 !== null) {
      return intern(cx, { tag: 1, a: r, b: v_3.a, c: outside_of(v_3.a) }, s);
    } else {
      return null;
    }
  }
}

function make_alt(cx, ts, s) {
  const v = values(flatten($23, ts));
  if (v === null) {
    let v_2;
    v_2 = cx.g;
    return { a: v_2, b: s };
  } else {
    if (v.b === null) {
      return { a: v.a, b: s };
    } else {
      const flat = { a: v.a, b: { a: v.b.a, b: v.b.b } };
      const v_3 = some($24, flat);
      if (v_3 === true) {
        let v_4;
        v_4 = cx.h;
        return { a: v_4, b: s };
      } else {
        return intern(cx, { tag: 3, a: flat }, s);
      }
    }
  }
}

function contradicts(flat, t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    if (v.a === null) {
      return true;
    } else {
      return false;
    }
  } else if (v !== null && v.tag === 5) {
    let v_2;
    v_2 = v.a.a;
    const v_3 = lookup(v_2, flat);
    if (v_3 !== null) {
      return true;
    } else {
      return false;
    }
  } else {
    return false;
  }
}

function make_and(cx, ts, s) {
  const set0 = flatten($25, ts);
  const v = values(set0);
  if (v === null) {
    let v_2;
    v_2 = cx.h;
    return { a: v_2, b: s };
  } else {
    if (v.b === null) {
      return { a: v.a, b: s };
    } else {
      const flat = { a: v.a, b: { a: v.b.a, b: v.b.b } };
      const v_3 = some({ arity: 1, code: (x) => contradicts(set0, x) }, flat);
      if (v_3 === true) {
        let v_4;
        v_4 = cx.g;
        return { a: v_4, b: s };
      } else {
        return intern(cx, { tag: 4, a: flat }, s);
      }
    }
  }
}

function make_not(cx, t, s) {
  const v = is_void(t);
  if (v === true) {
    let v_2;
    v_2 = cx.h;
    return { a: v_2, b: s };
  } else {
    const v_3 = is_all(t);
    if (v_3 === true) {
      let v_4;
      v_4 = cx.g;
      return { a: v_4, b: s };
    } else {
      let v_5;
      v_5 = t.e;
      if (v_5 !== null && v_5.tag === 5) {
        return { a: v_5.a, b: s };
      } else {
        return intern(cx, { tag: 5, a: t }, s);
      }
    }
  }
}

function make_ahead(cx, t, s) {
  const v = is_void(t);
  if (v === true) {
    return { a: t, b: s };
  } else {
    const v_2 = is_all(t);
    if (v_2 === true) {
      let v_3;
      v_3 = cx.f;
      return { a: v_3, b: s };
    } else {
      return intern(cx, { tag: 8, a: t }, s);
    }
  }
}

function make_behind(cx, t, s) {
  const v = is_void(t);
  if (v === true) {
    return { a: t, b: s };
  } else {
    const v_2 = is_all(t);
    if (v_2 === true) {
      let v_3;
      v_3 = cx.f;
      return { a: v_3, b: s };
    } else {
      return intern(cx, { tag: 9, a: t }, s);
    }
  }
}

function is_bound(max, n0) {
  if (max !== null) {
    return same(max.a, n0);
  } else {
    return false;
  }
}

function make_repeat(cx, t, min, max, s) {
  let v;
  const v_2 = is_bound(max, null);
  if (v_2 === true) {
    v = true;
  } else {
    v = is_eps(t);
  }
  if (v === true) {
    let v_3;
    v_3 = cx.f;
    return { a: v_3, b: s };
  } else {
    const v_4 = is_void(t);
    if (v_4 === true) {
      let v_5;
      const v_6 = same(min, null);
      if (v_6 === true) {
        v_5 = cx.f;
      } else {
        v_5 = t;
      }
      return { a: v_5, b: s };
    } else {
      let v_7;
      const v_8 = same(min, $7);
      if (v_8 === true) {
        v_7 = is_bound(max, $7);
      } else {
        v_7 = false;
      }
      if (v_7 === true) {
        return { a: t, b: s };
      } else {
        return intern(cx, { tag: 7, a: t, b: min, c: max }, s);
      }
    }
  }
}

function plain_cat(cx, first, rest, s) {
  const v = is_eps(rest);
  if (v === true) {
    return { a: first, b: s };
  } else {
    const v_2 = is_eps(first);
    if (v_2 === true) {
      return { a: rest, b: s };
    } else {
      let v_3;
      const v_4 = is_void(first);
      if (v_4 === true) {
        v_3 = true;
      } else {
        v_3 = is_void(rest);
      }
      if (v_3 === true) {
        let v_5;
        v_5 = cx.g;
        return { a: v_5, b: s };
      } else {
        return intern(cx, { tag: 6, a: first, b: rest }, s);
      }
    }
  }
}

function both_ahead(cx, g, h, s) {
  const v = make_and(cx, { a: g, b: { a: h, b: null } }, s);
  if (v !== null) {
    return make_ahead(cx, v.a, v.b);
  } else {
    return null;
  }
}

function prepend(cx, rest, factor, s) {
  let v;
  v = factor.e;
  if (v !== null && v.tag === 8) {
    let v_2;
    v_2 = rest.e;
    if (v_2 !== null && v_2.tag === 6) {
      let v_3;
      v_3 = v_2.a.e;
      if (v_3 !== null && v_3.tag === 8) {
        const v_4 = both_ahead(cx, v.a, v_3.a, s);
        if (v_4 !== null) {
          return plain_cat(cx, v_4.a, v_2.b, v_4.b);
        } else {
          return null;
        }
      } else {
        return plain_cat(cx, factor, rest, s);
      }
    } else if (v_2 !== null && v_2.tag === 8) {
      return both_ahead(cx, v.a, v_2.a, s);
    } else {
      return plain_cat(cx, factor, rest, s);
    }
  } else {
    return plain_cat(cx, factor, rest, s);
  }
}

function make_cat(cx, first, rest, s) {
  const v = is_eps(rest);
  if (v === true) {
    return { a: first, b: s };
  } else {
    return for_each({ arity: 3, code: (x, x_2, x_3) => prepend(cx, x, x_2, x_3) }, factors_onto(first, null), rest, s);
  }
}

function anywhere(t) {
  return { a: t, b: everywhere };
}

function alt_of_each(cx, f, ts, s) {
  if (ts === null) {
    const v = collect(f, ts, null, s);
    if (v !== null) {
      return make_alt(cx, v.a, v.b);
    } else {
      return null;
    }
  } else {
    if (ts.b === null) {
      return callable(f, 2)(ts.a, s);
    } else {
      const v_2 = collect(f, ts, null, s);
      if (v_2 !== null) {
        return make_alt(cx, v_2.a, v_2.b);
      } else {
        return null;
      }
    }
  }
}

function each_followed_by(cx, set0, rest, s) {
  return alt_of_each(cx, { arity: 2, code: (x, s0) => {
    return make_cat(cx, x, rest, s0);
  } }, members(set0), s);
}

function followed_by_each(cx, first, set0, s) {
  return alt_of_each(cx, { arity: 2, code: (x, s0) => {
    return make_cat(cx, first, x, s0);
  } }, members(set0), s);
}

function is_choice(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    return true;
  } else {
    return false;
  }
}

function multiply(cx, product, set0, s) {
  return alt_of_each(cx, { arity: 2, code: (x, s0) => {
    return alt_of_each(cx, { arity: 2, code: (y, s1) => {
      return make_and(cx, { a: x, b: { a: y, b: null } }, s1);
    } }, members(set0), s0);
  } }, members(product), s);
}

function intersections(cx, sets, s) {
  const v = some($26, sets);
  if (v === true) {
    let v_2;
    v_2 = cx.g;
    return { a: v_2, b: s };
  } else {
    const v_4 = make_and(cx, keep({ arity: 1, code: (t) => {
      const v_3 = is_choice(t);
      if (v_3 === true) {
        return false;
      } else {
        return true;
      }
    } }, sets), s);
    if (v_4 !== null) {
      return for_each({ arity: 3, code: (x, x_2, x_3) => multiply(cx, x, x_2, x_3) }, keep($27, sets), v_4.a, v_4.b);
    } else {
      return null;
    }
  }
}

function test_edge(class_2, found, e) {
  const v = value_at(e.a, class_2);
  if (v === true) {
    return { a: { a: e.b, b: found.a }, b: meet(found.b, e.a) };
  } else {
    return { a: found.a, b: meet(found.b, outside_of(e.a)) };
  }
}

function derive_state(cx, class_2, q, s) {
  let v;
  v = cx.a;
  let v_2;
  v_2 = cx.c;
  const v_3 = closure(v, v_2, { a: q, b: null });
  if (v_3 !== null) {
    const v_6 = fold({ arity: 2, code: (x, x_2) => test_edge(class_2, x, x_2) }, fold({ arity: 2, code: (acc, v_4) => {
      let v_5;
      v_5 = v_4.c;
      return onto(v_5, acc);
    } }, v_3.a, null), { a: null, b: everywhere });
    const v_7 = collect({ arity: 2, code: (x_3, x_4) => state(cx, x_3, x_4) }, v_6.a, null, s);
    if (v_7 !== null) {
      const v_8 = make_alt(cx, v_7.a, v_7.b);
      if (v_8 !== null) {
        return { a: { a: v_8.a, b: v_6.b }, b: v_8.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function values_of(value$, f$, ts$, acc$, valid$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const value = value$, f = f$, ts = ts$, acc = acc$, valid = valid$, s = s$;
    if (ts === null) {
      return { a: { a: acc, b: valid }, b: s };
    } else {
      const v = callable(value, 3)(f, ts.a, s);
      if (v !== null) {
        let v_2;
        v_2 = v.a.a;
        let v_3;
        v_3 = v.a.b;
        ts$ = ts.b; acc$ = { a: v_2, b: acc }; valid$ = meet(valid, v_3); s$ = v.b; continue;
      } else {
        return null;
      }
    }
  }
}

function guard_rule(cx, value, t, s) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 6) {
    const v_2 = callable(value, 3)($28, v.a, s);
    if (v_2 !== null) {
      let v_3;
      v_3 = v_2.a.a;
      const v_4 = is_void(v_3);
      if (v_4 === true) {
        return { a: v_2.a, b: v_2.b };
      } else {
        const v_5 = callable(value, 3)($28, v.b, v_2.b);
        if (v_5 !== null) {
          let v_6;
          v_6 = v_2.a.a;
          let v_7;
          v_7 = v_5.a.a;
          const v_8 = make_and(cx, { a: v_6, b: { a: v_7, b: null } }, v_5.b);
          if (v_8 !== null) {
            let v_9;
            v_9 = v_2.a.b;
            let v_10;
            v_10 = v_5.a.b;
            return { a: { a: v_8.a, b: meet(v_9, v_10) }, b: v_8.b };
          } else {
            return null;
          }
        } else {
          return null;
        }
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 7) {
    const v_11 = same(v.b, null);
    if (v_11 === true) {
      let v_12;
      v_12 = cx.h;
      return { a: anywhere(v_12), b: s };
    } else {
      return callable(value, 3)($28, v.a, s);
    }
  } else if (v !== null && v.tag === 8) {
    return { a: anywhere(v.a), b: s };
  } else if (v !== null && v.tag === 9) {
    return callable(value, 3)($28, v.a, s);
  } else {
    return null;
  }
}

function shift_repeat(cx, value, r, min, max, s) {
  const v = callable(value, 3)($29, r, s);
  if (v !== null) {
    let v_2;
    v_2 = v.a.a;
    const v_3 = make_repeat(cx, v_2, min, max, v.b);
    if (v_3 !== null) {
      let v_4;
      v_4 = v.a.b;
      return { a: { a: v_3.a, b: v_4 }, b: v_3.b };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function shift_rule(cx, value, t, s) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 6) {
    const v_2 = callable(value, 3)($29, v.a, s);
    if (v_2 !== null) {
      const v_3 = callable(value, 3)($29, v.b, v_2.b);
      if (v_3 !== null) {
        let v_4;
        v_4 = v_2.a.a;
        let v_5;
        v_5 = v_3.a.a;
        const v_6 = make_cat(cx, v_4, v_5, v_3.b);
        if (v_6 !== null) {
          let v_7;
          v_7 = v_2.a.b;
          let v_8;
          v_8 = v_3.a.b;
          return { a: { a: v_6.a, b: meet(v_7, v_8) }, b: v_6.b };
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 7) {
    return shift_repeat(cx, value, v.a, v.b, v.c, s);
  } else if (v !== null && v.tag === 8) {
    const v_9 = callable(value, 3)($29, v.a, s);
    if (v_9 !== null) {
      let v_10;
      v_10 = v_9.a.a;
      const v_11 = make_ahead(cx, v_10, v_9.b);
      if (v_11 !== null) {
        let v_12;
        v_12 = v_9.a.b;
        return { a: { a: v_11.a, b: v_12 }, b: v_11.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 9) {
    const v_13 = callable(value, 3)($30, v.a, s);
    if (v_13 !== null) {
      let v_14;
      v_14 = v_13.a.a;
      const v_15 = make_behind(cx, v_14, v_13.b);
      if (v_15 !== null) {
        let v_16;
        v_16 = v_13.a.b;
        return { a: { a: v_15.a, b: v_16 }, b: v_15.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function taking(cx, derived, shifted, s) {
  let v;
  v = derived.a;
  const v_2 = is_void(v);
  if (v_2 === true) {
    return { a: derived, b: s };
  } else {
    const v_3 = callable(shifted, 1)(s);
    if (v_3 !== null) {
      let v_4;
      v_4 = derived.a;
      let v_5;
      v_5 = v_3.a.a;
      const v_6 = each_followed_by(cx, v_4, v_5, v_3.b);
      if (v_6 !== null) {
        let v_7;
        v_7 = derived.b;
        let v_8;
        v_8 = v_3.a.b;
        return { a: { a: v_6.a, b: meet(v_7, v_8) }, b: v_6.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  }
}

function pending(cx, value, r, s) {
  const v = callable(value, 3)($28, r, s);
  if (v !== null) {
    let v_2;
    v_2 = v.a.a;
    const v_3 = callable(value, 3)($30, v_2, v.b);
    if (v_3 !== null) {
      let v_4;
      v_4 = v_3.a.a;
      const v_5 = make_ahead(cx, v_4, v_3.b);
      if (v_5 !== null) {
        let v_6;
        v_6 = v.a.b;
        let v_7;
        v_7 = v_3.a.b;
        return { a: { a: v_5.a, b: meet(v_6, v_7) }, b: v_5.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function or_skipping(cx, value, taken, r, later, s) {
  const v = pending(cx, value, r, s);
  if (v !== null) {
    let v_2;
    v_2 = taken.b;
    let v_3;
    v_3 = v.a.b;
    const valid = meet(v_2, v_3);
    let v_4;
    v_4 = v.a.a;
    const v_5 = is_void(v_4);
    if (v_5 === true) {
      let v_6;
      v_6 = taken.a;
      return { a: { a: v_6, b: valid }, b: v.b };
    } else {
      const v_7 = callable(later, 1)(v.b);
      if (v_7 !== null) {
        let v_8;
        v_8 = v.a.a;
        let v_9;
        v_9 = v_7.a.a;
        const v_10 = followed_by_each(cx, v_8, v_9, v_7.b);
        if (v_10 !== null) {
          let v_11;
          v_11 = taken.a;
          const v_12 = make_alt(cx, { a: v_11, b: { a: v_10.a, b: null } }, v_10.b);
          if (v_12 !== null) {
            let v_13;
            v_13 = v_7.a.b;
            return { a: { a: v_12.a, b: meet(valid, v_13) }, b: v_12.b };
          } else {
            return null;
          }
        } else {
          return null;
        }
      } else {
        return null;
      }
    }
  } else {
    return null;
  }
}

function again(cx, value, derived, r, min, max, s) {
  return taking(cx, derived, { arity: 1, code: (s0) => {
    return shift_repeat(cx, value, r, min, one_less(max), s0);
  } }, s);
}

function derive_rule(cx, class_2, value, t, s) {
  let v;
  v = t.e;
  if (v === null) {
    let v_2;
    v_2 = cx.g;
    return { a: anywhere(v_2), b: s };
  } else if (v !== null && v.tag === 1) {
    let v_3;
    const v_4 = value_at(v.b, class_2);
    if (v_4 === true) {
      let v_5;
      v_5 = cx.f;
      v_3 = { a: v_5, b: v.b };
    } else {
      let v_6;
      v_6 = cx.g;
      v_3 = { a: v_6, b: v.c };
    }
    return { a: v_3, b: s };
  } else if (v !== null && v.tag === 2) {
    return derive_state(cx, class_2, v.a, s);
  } else if (v !== null && v.tag === 6) {
    const v_7 = callable(value, 3)($30, v.a, s);
    if (v_7 !== null) {
      const v_8 = taking(cx, v_7.a, { arity: 1, code: (s2) => {
        return callable(value, 3)($29, v.b, s2);
      } }, v_7.b);
      if (v_8 !== null) {
        return or_skipping(cx, value, v_8.a, v.a, { arity: 1, code: (s3) => {
          return callable(value, 3)($30, v.b, s3);
        } }, v_8.b);
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 7) {
    const v_9 = callable(value, 3)($30, v.a, s);
    if (v_9 !== null) {
      const v_10 = again(cx, value, v_9.a, v.a, previous(v.b), v.c, v_9.b);
      if (v_10 !== null) {
        const v_11 = less($7, v.b);
        if (v_11 === true) {
          return or_skipping(cx, value, v_10.a, v.a, { arity: 1, code: (s2_2) => {
            return again(cx, value, v_9.a, v.a, null, v.c, s2_2);
          } }, v_10.b);
        } else {
          return { a: v_10.a, b: v_10.b };
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 8) {
    let v_12;
    v_12 = cx.g;
    return { a: anywhere(v_12), b: s };
  } else if (v !== null && v.tag === 9) {
    let v_13;
    v_13 = cx.g;
    return { a: anywhere(v_13), b: s };
  } else {
    return null;
  }
}

function rule(cx, class_2, value, f, t, s) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    const v_2 = values_of(value, f, v.a, null, everywhere, s);
    if (v_2 !== null) {
      const v_3 = make_alt(cx, v_2.a.a, v_2.b);
      if (v_3 !== null) {
        return { a: { a: v_3.a, b: v_2.a.b }, b: v_3.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 4) {
    const v_4 = values_of(value, f, v.a, null, everywhere, s);
    if (v_4 !== null) {
      let v_5;
      if (f.tag === 2) {
        v_5 = intersections(cx, v_4.a.a, v_4.b);
      } else {
        v_5 = make_and(cx, v_4.a.a, v_4.b);
      }
      if (v_5 !== null) {
        return { a: { a: v_5.a, b: v_4.a.b }, b: v_5.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (v !== null && v.tag === 5) {
    const v_6 = callable(value, 3)(f, v.a, s);
    if (v_6 !== null) {
      let v_7;
      v_7 = v_6.a.a;
      const v_8 = make_not(cx, v_7, v_6.b);
      if (v_8 !== null) {
        let v_9;
        v_9 = v_6.a.b;
        return { a: { a: v_8.a, b: v_9 }, b: v_8.b };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    if (f.tag === 0) {
      return guard_rule(cx, value, t, s);
    } else if (f.tag === 1) {
      return shift_rule(cx, value, t, s);
    } else {
      return derive_rule(cx, class_2, value, t, s);
    }
  }
}

function at_once(cx, f, t) {
  if (f.tag === 0) {
    let v;
    v = t.c;
    if (v === true) {
      return null;
    } else {
      let v_2;
      let v_3;
      v_3 = t.b;
      if (v_3 === true) {
        v_2 = cx.h;
      } else {
        v_2 = cx.g;
      }
      return { a: anywhere(v_2) };
    }
  } else if (f.tag === 1) {
    let v_4;
    v_4 = t.d;
    if (v_4 === true) {
      return null;
    } else {
      return { a: anywhere(t) };
    }
  } else {
    let v_5;
    const v_6 = is_void(t);
    if (v_6 === true) {
      v_5 = true;
    } else {
      v_5 = is_all(t);
    }
    if (v_5 === true) {
      return { a: anywhere(t) };
    } else {
      return null;
    }
  }
}

function is_quick(f, t) {
  if (f.tag === 2) {
    let v;
    v = t.e;
    if (v === null) {
      return true;
    } else if (v !== null && v.tag === 1) {
      return true;
    } else if (v !== null && v.tag === 6) {
      if (v.a.e !== null && v.a.e.tag === 1) {
        return true;
      } else {
        return false;
      }
    } else if (v !== null && v.tag === 8) {
      return true;
    } else if (v !== null && v.tag === 9) {
      return true;
    } else {
      return false;
    }
  } else {
    return false;
  }
}

function same_operation(f, g) {
  if (f.tag === 0) {
    if (g.tag === 0) {
      return true;
    } else {
      return false;
    }
  } else if (f.tag === 1) {
    if (g.tag === 1) {
      return true;
    } else {
      return false;
    }
  } else {
    if (g.tag === 2) {
      return true;
    } else {
      return false;
    }
  }
}

function valid_answer(class_2$, f$, entries$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const class_2 = class_2$, f = f$, entries = entries$;
    if (entries === null) {
      return null;
    } else {
      let v;
      const v_2 = same_operation(f, entries.a.a);
      if (v_2 === true) {
        let v_3;
        v_3 = entries.a.b.b;
        v = value_at(v_3, class_2);
      } else {
        v = false;
      }
      if (v === true) {
        return { a: entries.a.b };
      } else {
        entries$ = entries.b; continue;
      }
    }
  }
}

function recall(class_2, f, t, s) {
  let v;
  v = t.a;
  let v_2;
  v_2 = s.c;
  return valid_answer(class_2, f, get(null, v, v_2));
}

function remember(f, t, x, s) {
  let v;
  v = s.a;
  let v_2;
  v_2 = s.b;
  let v_3;
  v_3 = t.a;
  let v_4;
  v_4 = t.a;
  let v_5;
  v_5 = s.c;
  let v_6;
  v_6 = s.c;
  return { a: x, b: { a: v, b: v_2, c: put(v_3, { a: { a: f, b: x }, b: get(null, v_4, v_5) }, v_6) } };
}

function needs_rest(f, first, rest) {
  if (f.tag === 0) {
    let v;
    v = rest.c;
    if (v === true) {
      let v_2;
      v_2 = first.b;
      if (v_2 === true) {
        return true;
      } else {
        return first.c;
      }
    } else {
      return false;
    }
  } else if (f.tag === 1) {
    return rest.d;
  } else {
    let v_3;
    v_3 = first.b;
    if (v_3 === true) {
      return true;
    } else {
      return first.c;
    }
  }
}

function needed_parts(f, t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    return v.a;
  } else if (v !== null && v.tag === 4) {
    return v.a;
  } else if (v !== null && v.tag === 5) {
    return { a: v.a, b: null };
  } else if (v !== null && v.tag === 6) {
    const v_2 = needs_rest(f, v.a, v.b);
    if (v_2 === true) {
      return { a: v.a, b: { a: v.b, b: null } };
    } else {
      return { a: v.a, b: null };
    }
  } else if (v !== null && v.tag === 7) {
    return { a: v.a, b: null };
  } else if (v !== null && v.tag === 8) {
    if (f.tag === 0) {
      return null;
    } else {
      return { a: v.a, b: null };
    }
  } else if (v !== null && v.tag === 9) {
    if (f.tag === 0) {
      return { a: v.a, b: null };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function open_parts(cx$, class_2$, fuel$, f$, s$, stack$, seen$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const cx = cx$, class_2 = class_2$, fuel = fuel$, f = f$, s = s$, stack = stack$, seen = seen$, acc = acc$;
    if (fuel === null) {
      return acc;
    } else {
      if (stack === null) {
        return acc;
      } else {
        if (stack.a.a === true) {
          fuel$ = fuel.a; stack$ = stack.b; acc$ = { a: stack.a.b, b: acc }; continue;
        } else {
          let v;
          v = stack.a.b.a;
          const v_2 = has(seen, v);
          if (v_2 === true) {
            fuel$ = fuel.a; stack$ = stack.b; continue;
          } else {
            const v_3 = at_once(cx, f, stack.a.b);
            if (v_3 !== null) {
              fuel$ = fuel.a; stack$ = stack.b; continue;
            } else {
              const v_4 = recall(class_2, f, stack.a.b, s);
              if (v_4 !== null) {
                fuel$ = fuel.a; stack$ = stack.b; continue;
              } else {
                const stack1 = map_onto({ arity: 1, code: (r) => {
                  return { a: false, b: r };
                } }, needed_parts(f, stack.a.b), { a: { a: true, b: stack.a.b }, b: stack.b });
                let v_5;
                v_5 = stack.a.b.a;
                fuel$ = fuel.a; stack$ = stack1; seen$ = add(v_5, seen); continue;
              }
            }
          }
        }
      }
    }
  }
}

function prepare(cx, class_2, value, f, t, s) {
  let v;
  v = cx.a;
  const parts = open_parts(cx, class_2, v, f, s, map_onto({ arity: 1, code: (r) => {
    return { a: false, b: r };
  } }, needed_parts(f, t), null), blank, null);
  return for_each({ arity: 3, code: (_, r_2, s0) => {
    const v_2 = callable(value, 3)(f, r_2, s0);
    if (v_2 !== null) {
      return { a: null, b: v_2.b };
    } else {
      return null;
    }
  } }, reverse(parts), null, s);
}

const full_room = (() => {
  return $69;
})();

function compute(cx$, class_2$, fuel$, room$, f$, t$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const cx = cx$, class_2 = class_2$, fuel = fuel$, room = room$, f = f$, t = t$, s = s$;
    if (fuel === null) {
      return null;
    } else {
      const v = at_once(cx, f, t);
      if (v !== null) {
        return { a: v.a, b: s };
      } else {
        let v_2;
        if (room === null) {
          v_2 = room;
        } else {
          v_2 = room.a;
        }
        const v_3 = is_quick(f, t);
        if (v_3 === true) {
          return derive_rule(cx, class_2, { arity: 3, code: (f0, t0, s0) => {
            return compute(cx, class_2, fuel.a, v_2, f0, t0, s0);
          } }, t, s);
        } else {
          const v_4 = recall(class_2, f, t, s);
          if (v_4 !== null) {
            return { a: v_4.a, b: s };
          } else {
            let v_5;
            if (room === null) {
              v_5 = full_room;
            } else {
              v_5 = v_2;
            }
            const value = { arity: 3, code: (f0_2, t0_2, s0_2) => {
              return compute(cx, class_2, fuel.a, v_5, f0_2, t0_2, s0_2);
            } };
            let v_6;
            if (room === null) {
              v_6 = prepare(cx, class_2, value, f, t, s);
            } else {
              v_6 = { a: null, b: s };
            }
            if (v_6 !== null) {
              const v_7 = rule(cx, class_2, value, f, t, v_6.b);
              if (v_7 !== null) {
                return remember(f, t, v_7.a, v_7.b);
              } else {
                return null;
              }
            } else {
              return null;
            }
          }
        }
      }
    }
  }
}

function derive(cx, class_2, t, s) {
  let v;
  v = cx.a;
  return compute(cx, class_2, v, full_room, $30, t, s);
}

function derive_once(cx, class_2, t, s) {
  return rule(cx, class_2, { arity: 3, code: (f, t0, s0) => {
    let v;
    v = cx.a;
    return compute(cx, class_2, v, full_room, f, t0, s0);
  } }, $30, t, s);
}

function take_letter(cx, t, a, s) {
  let v;
  v = cx.b;
  const class_2 = class_of(v, a);
  const v_2 = derive(cx, class_2, t, s);
  if (v_2 !== null) {
    let v_3;
    v_3 = v_2.a.b;
    const v_4 = value_at(v_3, class_2);
    if (v_4 === true) {
      let v_5;
      v_5 = v_2.a.a;
      return { a: v_5, b: v_2.b };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function is_boolean(t) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 4) {
    return true;
  } else if (v !== null && v.tag === 5) {
    return true;
  } else {
    return false;
  }
}

function run_until(run$, decisive$, ts$, seen$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const run = run$, decisive = decisive$, ts = ts$, seen = seen$, s = s$;
    if (ts === null) {
      let v;
      if (decisive === true) {
        v = false;
      } else {
        v = true;
      }
      return { a: { a: v, b: seen }, b: s };
    } else {
      const v_2 = callable(run, 3)(ts.a, seen, s);
      if (v_2 !== null) {
        if (v_2.a.a === true) {
          if (decisive === true) {
            return { a: v_2.a, b: v_2.b };
          } else {
            ts$ = ts.b; seen$ = v_2.a.b; s$ = v_2.b; continue;
          }
        } else {
          if (decisive === true) {
            ts$ = ts.b; seen$ = v_2.a.b; s$ = v_2.b; continue;
          } else {
            return { a: v_2.a, b: v_2.b };
          }
        }
      } else {
        return null;
      }
    }
  }
}

function run_whole(cx, w, t, seen, s) {
  const v = for_each({ arity: 3, code: (x, x_2, x_3) => take_letter(cx, x, x_2, x_3) }, w, t, s);
  if (v !== null) {
    let v_2;
    v_2 = v.a.b;
    return { a: { a: v_2, b: seen }, b: v.b };
  } else {
    return null;
  }
}

function run_rule(cx, w, run, t, seen, s) {
  let v;
  v = t.e;
  if (v !== null && v.tag === 3) {
    const v_2 = some($70, v.a);
    if (v_2 === true) {
      return run_until(run, true, v.a, seen, s);
    } else {
      return run_whole(cx, w, t, seen, s);
    }
  } else if (v !== null && v.tag === 4) {
    return run_until(run, false, v.a, seen, s);
  } else if (v !== null && v.tag === 5) {
    const v_3 = callable(run, 3)(v.a, seen, s);
    if (v_3 !== null) {
      let v_4;
      if (v_3.a.a === true) {
        v_4 = false;
      } else {
        v_4 = true;
      }
      return { a: { a: v_4, b: v_3.a.b }, b: v_3.b };
    } else {
      return null;
    }
  } else {
    return run_whole(cx, w, t, seen, s);
  }
}

function run_parts(cx$, w$, fuel$, t$, seen$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const cx = cx$, w = w$, fuel = fuel$, t = t$, seen = seen$, s = s$;
    if (fuel === null) {
      return null;
    } else {
      let v;
      v = t.a;
      const v_2 = lookup(v, seen);
      if (v_2 !== null) {
        return { a: { a: v_2.a, b: seen }, b: s };
      } else {
        const v_3 = run_rule(cx, w, { arity: 3, code: (t0, seen0, s0) => {
          return run_parts(cx, w, fuel.a, t0, seen0, s0);
        } }, t, seen, s);
        if (v_3 !== null) {
          let v_4;
          v_4 = t.a;
          return { a: { a: v_3.a.a, b: put(v_4, v_3.a.a, v_3.a.b) }, b: v_3.b };
        } else {
          return null;
        }
      }
    }
  }
}

function accepts_word(cx, w, t, s) {
  const v_4 = every({ arity: 1, code: (a) => {
    let v;
    let v_2;
    v_2 = cx.b;
    v = v_2.b;
    let v_3;
    v_3 = cx.b;
    return value_at(v, class_of(v_3, a));
  } }, w);
  if (v_4 === true) {
    let v_5;
    v_5 = cx.a;
    const v_6 = run_parts(cx, w, v_5, t, blank, s);
    if (v_6 !== null) {
      return { a: v_6.a.a, b: v_6.b };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function mirror_entry(e) {
  if (e !== null && e.tag === 5) {
    return { tag: 5, a: reverse(e.a) };
  } else if (e !== null && e.tag === 7) {
    return { tag: 8, a: e.a };
  } else if (e !== null && e.tag === 8) {
    return { tag: 7, a: e.a };
  } else {
    return e;
  }
}

function mirror_automaton(a) {
  let v;
  v = a.a;
  let v_2;
  v_2 = a.c;
  let v_3;
  v_3 = a.b;
  let v_4;
  v_4 = a.d;
  let v_8;
  v_8 = a.e;
  return { a: v, b: v_2, c: v_3, d: v_4, e: map_onto({ arity: 1, code: (e) => {
    let v_5;
    v_5 = e.c;
    let v_6;
    v_6 = e.b;
    let v_7;
    v_7 = e.a;
    return { a: v_5, b: v_6, c: v_7 };
  } }, v_8, null) };
}

function mirror(c) {
  let v;
  v = c.a;
  let v_2;
  v_2 = c.b;
  let v_3;
  v_3 = c.c;
  let v_4;
  v_4 = c.d;
  return { a: v, b: v_2, c: reverse(map_onto($71, v_3, null)), d: reverse(map_onto($72, v_4, null)) };
}

function normal_form(cx, places, part, e, s) {
  if (e === null) {
    let v;
    v = cx.f;
    return { a: v, b: s };
  } else if (e !== null && e.tag === 1) {
    return make_class(cx, e.a, s);
  } else if (e !== null && e.tag === 2) {
    const v_2 = collect(part, e.a, null, s);
    if (v_2 !== null) {
      return make_alt(cx, v_2.a, v_2.b);
    } else {
      return null;
    }
  } else if (e !== null && e.tag === 3) {
    const v_3 = collect(part, e.a, null, s);
    if (v_3 !== null) {
      return make_and(cx, v_3.a, v_3.b);
    } else {
      return null;
    }
  } else if (e !== null && e.tag === 4) {
    const v_4 = callable(part, 2)(e.a, s);
    if (v_4 !== null) {
      return make_not(cx, v_4.a, v_4.b);
    } else {
      return null;
    }
  } else if (e !== null && e.tag === 5) {
    let v_6;
    v_6 = cx.f;
    return for_each({ arity: 3, code: (rest, t, s0) => {
      const v_5 = callable(part, 2)(t, s0);
      if (v_5 !== null) {
        return make_cat(cx, v_5.a, rest, v_5.b);
      } else {
        return null;
      }
    } }, reverse(e.a), v_6, s);
  } else if (e !== null && e.tag === 6) {
    let v_7;
    if (e.c !== null) {
      v_7 = less(e.c.a, e.b);
    } else {
      v_7 = false;
    }
    if (v_7 === true) {
      return null;
    } else {
      const v_8 = callable(part, 2)(e.a, s);
      if (v_8 !== null) {
        return make_repeat(cx, v_8.a, e.b, e.c, v_8.b);
      } else {
        return null;
      }
    }
  } else if (e !== null && e.tag === 7) {
    const v_9 = callable(part, 2)(e.a, s);
    if (v_9 !== null) {
      return make_ahead(cx, v_9.a, v_9.b);
    } else {
      return null;
    }
  } else if (e !== null && e.tag === 8) {
    const v_10 = callable(part, 2)(e.a, s);
    if (v_10 !== null) {
      return make_behind(cx, v_10.a, v_10.b);
    } else {
      return null;
    }
  } else {
    const v_11 = lookup(e.a, places);
    if (v_11 !== null) {
      let v_12;
      v_12 = v_11.a.b;
      const v_13 = collect({ arity: 2, code: (x, x_2) => state(cx, x, x_2) }, v_12, null, s);
      if (v_13 !== null) {
        return make_alt(cx, v_13.a, v_13.b);
      } else {
        return null;
      }
    } else {
      return null;
    }
  }
}

function numbered(cx, first, loaded, n0, s) {
  const v = less(n0, first);
  if (v === true) {
    return state(cx, n0, s);
  } else {
    const v_2 = lookup(n0, loaded);
    if (v_2 !== null) {
      return { a: v_2.a, b: s };
    } else {
      return null;
    }
  }
}

function load_entry(cx, places, first, so_far, e, s) {
  const v = normal_form(cx, places, { arity: 2, code: (n1, s0) => {
    return numbered(cx, first, so_far.b, n1, s0);
  } }, e, s);
  if (v !== null) {
    return { a: { a: next(so_far.a), b: put(so_far.a, v.a, so_far.b) }, b: v.b };
  } else {
    return null;
  }
}

function load(cx, places, first, entries, s) {
  const v = for_each({ arity: 3, code: (x, x_2, x_3) => load_entry(cx, places, first, x, x_2, x_3) }, entries, { a: first, b: blank }, s);
  if (v !== null) {
    return { a: v.a.b, b: v.b };
  } else {
    return null;
  }
}

function holds_all(key$, t$, members0$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const key = key$, t = t$, members0 = members0$;
    if (members0 === null) {
      return true;
    } else {
      const v = has(t, callable(key, 1)(members0.a));
      if (v === true) {
        members0$ = members0.b; continue;
      } else {
        return false;
      }
    }
  }
}

function covers(all_key, key, t, members0) {
  const v = holds_all(key, t, members0);
  if (v === true) {
    return true;
  } else {
    return has(t, all_key);
  }
}

function gain(key, t, members0) {
  return fold({ arity: 2, code: (t0, n0) => {
    return add(callable(key, 1)(n0), t0);
  } }, members0, t);
}

function apply_hint(rel, all_key, key, t, u) {
  let v;
  v = u.a;
  let v_2;
  v_2 = rel.e;
  const v_3 = less(v, v_2);
  if (v_3 === true) {
    let v_4;
    let v_5;
    v_5 = u.a;
    v_4 = callable(rel.f, 1)(v_5);
    let v_6;
    v_6 = callable(rel.d, 1)(v_4.b);
    const v_7 = covers(all_key, key, t, v_6);
    if (v_7 === true) {
      let v_8;
      v_8 = callable(rel.d, 1)(v_4.a);
      return { a: gain(key, t, v_8) };
    } else {
      let v_9;
      if (v_4.c === true) {
        let v_10;
        v_10 = callable(rel.d, 1)(v_4.a);
        v_9 = covers(all_key, key, t, v_10);
      } else {
        v_9 = false;
      }
      if (v_9 === true) {
        let v_11;
        v_11 = callable(rel.d, 1)(v_4.b);
        return { a: gain(key, t, v_11) };
      } else {
        return null;
      }
    }
  } else {
    return null;
  }
}

function chain(rel$, all_key$, key$, forth$, hints$, t$, u$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const rel = rel$, all_key = all_key$, key = key$, forth = forth$, hints = hints$, t = t$, u = u$;
    if (hints === null) {
      const v = within(u, t);
      if (v === true) {
        return true;
      } else {
        return has(t, all_key);
      }
    } else {
      let v_2;
      if (forth === true) {
        v_2 = hints.a.b;
      } else {
        v_2 = hints.a.c;
      }
      if (v_2 === true) {
        const v_3 = apply_hint(rel, all_key, key, t, hints.a);
        if (v_3 !== null) {
          hints$ = hints.b; t$ = v_3.a; continue;
        } else {
          return false;
        }
      } else {
        hints$ = hints.b; continue;
      }
    }
  }
}

function file_edges(t, v) {
  let v_2;
  v_2 = v.c;
  return fold({ arity: 2, code: (t0, pat) => {
    return file_under($73, pat.b, pat.a, t0);
  } }, v_2, t);
}

function successors_of(rel, side, n0) {
  let v;
  v = callable(rel.d, 1)(n0);
  const v_2 = callable(side, 1)(v);
  if (v_2 !== null) {
    return { a: { a: some({ arity: 1, code: (v_3) => {
      return v_3.a;
    } }, v_2.a), b: fold($74, v_2.a, { tag: 0, a: blank }) } };
  } else {
    return null;
  }
}

function hints_by_class(rel, regions, p) {
  let v;
  v = callable(rel.g, 1)(p);
  return fold({ arity: 2, code: (t, pat) => {
    return file_under({ arity: 2, code: (x, x0) => {
      return { a: x, b: x0 };
    } }, pat.b, get(nowhere, pat.a, regions), t);
  } }, reverse(v), $9);
}

function way_holds(rel, all_key, key, forth, hints, smaller, larger) {
  let v;
  let v_2;
  v_2 = smaller.a;
  if (v_2 === true) {
    v = larger.a;
  } else {
    v = true;
  }
  if (v === true) {
    let v_4;
    v_4 = smaller.b;
    let v_5;
    v_5 = larger.b;
    return all_classes({ arity: 1, code: (pat) => {
      const v_3 = is_blank(pat.a);
      if (v_3 === true) {
        return true;
      } else {
        return chain(rel, all_key, key, forth, pat.b.b, pat.b.a, pat.a);
      }
    } }, pair_classes(v_4, pair_classes(v_5, hints)));
  } else {
    return false;
  }
}

function check_pair(rel, regions, all_key, key, side, last, p) {
  let v;
  v = callable(rel.f, 1)(p);
  const v_2 = successors_of(rel, side, v.a);
  if (v_2 !== null) {
    let v_3;
    if (last !== null) {
      const v_4 = same(last.a.a, v.b);
      if (v_4 === true) {
        v_3 = { a: last.a.b };
      } else {
        v_3 = successors_of(rel, side, v.b);
      }
    } else {
      v_3 = successors_of(rel, side, v.b);
    }
    if (v_3 !== null) {
      const hints = hints_by_class(rel, regions, p);
      let v_5;
      const v_6 = way_holds(rel, all_key, key, true, hints, v_2.a, v_3.a);
      if (v_6 === true) {
        if (v.c === true) {
          v_5 = way_holds(rel, all_key, key, false, hints, v_3.a, v_2.a);
        } else {
          v_5 = true;
        }
      } else {
        v_5 = false;
      }
      if (v_5 === true) {
        return { a: { a: { a: v.b, b: v_3.a } } };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function pairs_hold(rel, regions, all_key, key, side, fuel) {
  let v;
  v = rel.e;
  const v_2 = count_up(fuel, { arity: 2, code: (x, x_2) => check_pair(rel, regions, all_key, key, side, x, x_2) }, null, v, null);
  if (v_2 !== null) {
    return true;
  } else {
    return false;
  }
}

function edges_of(cx$, fuel$, t$, remaining$, acc$, s$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const cx = cx$, fuel = fuel$, t = t$, remaining = remaining$, acc = acc$, s = s$;
    const v = is_nowhere(remaining);
    if (v === true) {
      return { a: acc, b: s };
    } else {
      if (fuel === null) {
        return null;
      } else {
        let v_2;
        v_2 = cx.b;
        const v_3 = samples_where(v_2, { arity: 1, code: (b) => {
          return b;
        } }, remaining);
        if (v_3 === null) {
          return null;
        } else {
          const v_4 = derive_once(cx, v_3.a, t, s);
          if (v_4 !== null) {
            let v_5;
            v_5 = v_4.a.b;
            const r = meet(remaining, v_5);
            const v_6 = is_nowhere(r);
            if (v_6 === true) {
              return null;
            } else {
              let v_8;
              v_8 = v_4.a.a;
              fuel$ = fuel.a; remaining$ = meet(remaining, outside_of(r)); acc$ = map_onto({ arity: 1, code: (m) => {
                let v_7;
                v_7 = m.a;
                return { a: r, b: v_7 };
              } }, members(v_8), acc); s$ = v_4.b; continue;
            }
          } else {
            return null;
          }
        }
      }
    }
  }
}

function unfold_term(cx, loaded, so_far, n0, s) {
  const v = lookup(n0, loaded);
  if (v !== null) {
    let v_2;
    v_2 = cx.a;
    let v_3;
    let v_4;
    v_4 = cx.b;
    v_3 = v_4.b;
    const v_5 = edges_of(cx, v_2, v.a, v_3, null, s);
    if (v_5 !== null) {
      let v_6;
      v_6 = v.a.a;
      let v_7;
      v_7 = v.a.b;
      return { a: put(n0, { a: v_6, b: { a: v_7, b: null, c: v_5.a } }, so_far), b: v_5.b };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function key_of(cx, terms, n0) {
  let v;
  v = cx.d;
  const v_2 = less(n0, v);
  if (v_2 === true) {
    return n0;
  } else {
    const v_3 = lookup(n0, terms);
    if (v_3 !== null) {
      return v_3.a.a;
    } else {
      return n0;
    }
  }
}

function vertex_of(cx, terms, n0) {
  let v;
  v = cx.d;
  const v_2 = less(n0, v);
  if (v_2 === true) {
    let v_3;
    v_3 = cx.c;
    return { a: vertex_at(v_3, n0) };
  } else {
    const v_4 = lookup(n0, terms);
    if (v_4 !== null) {
      return { a: v_4.a.b };
    } else {
      return null;
    }
  }
}

function side_of(cx$, terms$, members0$, vs$, beyond$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const cx = cx$, terms = terms$, members0 = members0$, vs = vs$, beyond = beyond$;
    if (members0 === null) {
      if (beyond === null) {
        return { a: vs };
      } else {
        let v;
        v = cx.a;
        let v_2;
        v_2 = cx.c;
        const v_3 = closure(v, v_2, beyond);
        if (v_3 !== null) {
          return { a: onto(v_3.a, vs) };
        } else {
          return null;
        }
      }
    } else {
      const v_4 = vertex_of(cx, terms, members0.a);
      if (v_4 !== null) {
        let v_5;
        v_5 = v_4.a.b;
        members0$ = members0.b; vs$ = { a: v_4.a, b: vs }; beyond$ = onto(v_5, beyond); continue;
      } else {
        return null;
      }
    }
  }
}

function member_keys(t) {
  return fold({ arity: 2, code: (t0, m) => {
    let v;
    v = m.a;
    return add(v, t0);
  } }, members(t), blank);
}

function relation_proves(cx, places, rel, l, r, both, s) {
  let v;
  v = cx.d;
  let v_2;
  v_2 = rel.b;
  const v_3 = load(cx, places, v, v_2, s);
  if (v_3 !== null) {
    let v_4;
    v_4 = rel.i;
    const v_5 = for_each({ arity: 3, code: (x, x_2, x_3) => unfold_term(cx, v_3.a, x, x_2, x_3) }, v_4, blank, v_3.b);
    if (v_5 !== null) {
      let v_6;
      v_6 = cx.b;
      let v_7;
      v_7 = rel.c;
      const v_8 = try_map({ arity: 1, code: (x_4) => classify(v_6, x_4) }, v_7);
      if (v_8 !== null) {
        const key = { arity: 1, code: (n0) => {
          return key_of(cx, v_5.a, n0);
        } };
        const leads = { arity: 3, code: (forth, from, to) => {
          let v_9;
          let v_10;
          v_10 = cx.h;
          v_9 = v_10.a;
          let v_11;
          v_11 = rel.h;
          return chain(rel, v_9, key, forth, v_11, member_keys(from), member_keys(to));
        } };
        let v_12;
        let v_13;
        const v_14 = callable(leads, 3)(true, r, l);
        if (v_14 === true) {
          if (both === true) {
            v_13 = callable(leads, 3)(false, l, r);
          } else {
            v_13 = true;
          }
        } else {
          v_13 = false;
        }
        if (v_13 === true) {
          let v_15;
          let v_16;
          v_16 = cx.h;
          v_15 = v_16.a;
          let v_17;
          v_17 = cx.a;
          v_12 = pairs_hold(rel, index(v_8.a), v_15, key, { arity: 1, code: (members0) => {
            return side_of(cx, v_5.a, members0, null, null);
          } }, v_17);
        } else {
          v_12 = false;
        }
        if (v_12 === true) {
          return { a: null, b: v_5.b };
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function all_same(l) {
  if (l === null) {
    return true;
  } else {
    return every({ arity: 1, code: (r) => {
      return same(l.a, r);
    } }, l.b);
  }
}

function differ(l) {
  const v = all_same(l);
  if (v === true) {
    return false;
  } else {
    return true;
  }
}

function is_empty(l) {
  if (l === null) {
    return true;
  } else {
    return false;
  }
}

function file_targets(t, v) {
  let v_2;
  v_2 = v.c;
  return fold({ arity: 2, code: (t0, pat) => {
    return file_under({ arity: 2, code: (x, x0) => {
      return { a: x, b: x0 };
    } }, pat.b, pat.a, t0);
  } }, v_2, t);
}

function has_no_choice(v) {
  let v_2;
  v_2 = v.b;
  const v_3 = is_empty(v_2);
  if (v_3 === true) {
    return all_classes($75, file_targets($9, v));
  } else {
    return false;
  }
}

function has_choice(k, v) {
  const targets = file_targets($9, v);
  let v_2;
  v_2 = v.b;
  const v_3 = is_empty(v_2);
  if (v_3 === true) {
    return some({ arity: 1, code: (c) => {
      return differ(value_at(targets, c));
    } }, samples_where(k, $76, targets));
  } else {
    return true;
  }
}

function is_deterministic(k, a, g) {
  let v;
  let v_2;
  v_2 = a.b;
  const v_3 = is_empty(v_2);
  if (v_3 === true) {
    v = true;
  } else {
    let v_4;
    v_4 = a.b;
    v = differ(v_4);
  }
  if (v === true) {
    return $77;
  } else {
    const vs = values(g);
    const v_5 = every($78, vs);
    if (v_5 === true) {
      return $79;
    } else {
      const v_6 = some({ arity: 1, code: (x) => has_choice(k, x) }, vs);
      if (v_6 === true) {
        return $77;
      } else {
        return null;
      }
    }
  }
}

function targets_in(g, p) {
  const v = vertex_at(g, p);
  let v_2;
  v_2 = v.c;
  let v_3;
  v_3 = v.b;
  return map_onto({ arity: 1, code: (pat) => {
    return pat.b;
  } }, v_2, v_3);
}

function all_reachable(fuel, a, g) {
  let v;
  v = a.b;
  const v_2 = explore({ arity: 1, code: (x) => targets_in(g, x) }, fuel, v);
  if (v_2 !== null) {
    let v_3;
    v_3 = a.a;
    const v_4 = numbers_below(fuel, v_3);
    if (v_4 !== null) {
      return { a: every({ arity: 1, code: (x_2) => has(v_2.a.a, x_2) }, v_4.a) };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function block_of(p, q) {
  let v;
  v = p.a;
  return get(null, q, v);
}

const no_block = (() => {
  return $1;
})();

function block_at(p, b) {
  let v;
  v = p.b;
  return get(no_block, b, v);
}

function set_block(p, b, b0) {
  let v;
  v = p.a;
  let v_2;
  v_2 = p.b;
  let v_3;
  v_3 = p.c;
  return { a: v, b: put(b, b0, v_2), c: v_3 };
}

function separate(p, group) {
  let v;
  v = p.c;
  let v_2;
  v_2 = p.a;
  let v_3;
  const v_4 = block_at(p, v);
  v_3 = v_4.b;
  let v_5;
  v_5 = p.b;
  return { a: fold({ arity: 2, code: (t, q) => {
    return put(q, v, t);
  } }, group, v_2), b: put(v, { a: fold({ arity: 2, code: (n0, _) => {
    return next(n0);
  } }, group, null), b: onto(group, v_3) }, v_5), c: next(v) };
}

function split_block(p, found) {
  const group0 = values(by_key({ arity: 1, code: (q) => {
    return q;
  } }, found.b));
  const b0 = block_at(p, found.a);
  let v;
  v = b0.a;
  const v_2 = fold({ arity: 2, code: (n0, _) => {
    return previous(n0);
  } }, group0, v);
  if (v_2 === null) {
    return p;
  } else {
    let v_3;
    v_3 = b0.b;
    return separate(set_block(p, found.a, { a: { a: v_2.a }, b: v_3 }), group0);
  }
}

function by_block(p, s) {
  return fold({ arity: 2, code: (t, q) => {
    const b = block_of(p, q);
    let v;
    const v_2 = lookup(b, t);
    if (v_2 !== null) {
      v = v_2.a.b;
    } else {
      v = null;
    }
    return put(b, { a: b, b: { a: q, b: v } }, t);
  } }, s, blank);
}

function split_blocks(p, s) {
  return fold($80, values(by_block(p, s)), p);
}

function states_in(p, b) {
  const b0 = block_at(p, b);
  const stayed = { arity: 1, code: (q) => {
    return same(block_of(p, q), b);
  } };
  let v;
  v = b0.b;
  const v_2 = every(stayed, v);
  if (v_2 === true) {
    let v_3;
    v_3 = b0.b;
    return { a: v_3, b: p };
  } else {
    let v_4;
    v_4 = b0.b;
    const l = keep(stayed, v_4);
    let v_5;
    v_5 = b0.a;
    return { a: l, b: set_block(p, b, { a: v_5, b: l }) };
  }
}

function split_by(k, back, p, splitter) {
  const v = block_of(p, splitter);
  if (v === null) {
    return null;
  } else {
    const v_2 = states_in(p, { a: v.a });
    const sources = fold({ arity: 2, code: (t, q) => {
      return file_targets(t, vertex_at(back, q));
    } }, v_2.a, $9);
    return { a: fold({ arity: 2, code: (p2, c) => {
      return split_blocks(p2, value_at(sources, c));
    } }, samples_where(k, { arity: 1, code: (l) => {
      const v_3 = is_empty(l);
      if (v_3 === true) {
        return false;
      } else {
        return true;
      }
    } }, sources), v_2.b) };
  }
}

function is_alone(p, q) {
  const b = block_of(p, q);
  let v_3;
  const v_4 = block_at(p, b);
  v_3 = v_4.b;
  return every({ arity: 1, code: (p0) => {
    const v = same(p0, q);
    if (v === true) {
      return true;
    } else {
      const v_2 = same(block_of(p, p0), b);
      if (v_2 === true) {
        return false;
      } else {
        return true;
      }
    }
  } }, v_3);
}

function refines(fuel, k, a, splitters) {
  const v = graph_of_one(k, mirror_automaton(a));
  if (v !== null) {
    let v_2;
    v_2 = a.c;
    const v_3 = explore({ arity: 1, code: (x) => targets_in(v.a, x) }, fuel, v_2);
    if (v_3 !== null) {
      let v_4;
      v_4 = a.a;
      const v_5 = numbers_below(fuel, v_4);
      if (v_5 !== null) {
        let v_6;
        v_6 = a.c;
        const start = split_blocks(separate({ a: blank, b: put(null, { a: null, b: v_5.a }, blank), c: $7 }, v_3.a.b), v_6);
        const v_7 = try_fold({ arity: 2, code: (x_2, x_3) => split_by(k, v.a, x_2, x_3) }, splitters, start);
        if (v_7 !== null) {
          return { a: every({ arity: 1, code: (x_4) => is_alone(v_7.a, x_4) }, v_5.a) };
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function verdict_of(b) {
  if (b === true) {
    return $28;
  } else {
    return $29;
  }
}

function with_terms(fuel, hash, k, c, m) {
  let v;
  v = c.d;
  const v_2 = union_of(fuel, k, v);
  if (v_2 !== null) {
    const cx = setting_of(fuel, k, v_2.a, hash);
    let v_3;
    v_3 = v_2.a.c;
    const v_4 = callable(m, 3)(cx, index(v_3), first_store(cx));
    if (v_4 !== null) {
      return { a: v_4.a };
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function with_sides(fuel, hash, k, c, l, r, m) {
  return with_terms(fuel, hash, k, c, { arity: 3, code: (cx, places, s) => {
    let v;
    v = c.c;
    const v_2 = load(cx, places, null, v, s);
    if (v_2 !== null) {
      const v_3 = numbered(cx, null, v_2.a, l, v_2.b);
      if (v_3 !== null) {
        const v_4 = numbered(cx, null, v_2.a, r, v_3.b);
        if (v_4 !== null) {
          return callable(m, 5)(cx, places, v_3.a, v_4.a, v_4.b);
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } });
}

function sides_accept(fuel, hash, k, c, l, r, w) {
  return with_sides(fuel, hash, k, c, l, r, { arity: 5, code: (cx, _, x, y, s) => {
    const v = accepts_word(cx, w, x, s);
    if (v !== null) {
      const v_2 = same(l, r);
      if (v_2 === true) {
        return { a: { a: v.a, b: v.a }, b: v.b };
      } else {
        const v_3 = accepts_word(cx, w, y, v.b);
        if (v_3 !== null) {
          return { a: { a: v.a, b: v_3.a }, b: v_3.b };
        } else {
          return null;
        }
      }
    } else {
      return null;
    }
  } });
}

function refutes(kind, a, b) {
  if (kind.tag === 0) {
    if (a === true) {
      if (b === true) {
        return false;
      } else {
        return true;
      }
    } else {
      return b;
    }
  } else if (kind.tag === 1) {
    if (a === true) {
      if (b === true) {
        return false;
      } else {
        return true;
      }
    } else {
      return false;
    }
  } else {
    if (a === true) {
      return b;
    } else {
      return false;
    }
  }
}

function prove_comparison(fuel, hash, k, c, kind, l, r, rel) {
  return with_sides(fuel, hash, k, c, l, r, { arity: 5, code: (cx, places, x, y, s) => {
    if (kind.tag === 0) {
      return relation_proves(cx, places, rel, x, y, true, s);
    } else if (kind.tag === 1) {
      return relation_proves(cx, places, rel, x, y, false, s);
    } else {
      const v = make_and(cx, { a: x, b: { a: y, b: null } }, s);
      if (v !== null) {
        let v_2;
        v_2 = cx.g;
        return relation_proves(cx, places, rel, v.a, v_2, false, v.b);
      } else {
        return null;
      }
    }
  } });
}

function compare_sides(fuel, hash, k, c, kind, l, r, e) {
  if (e !== null && e.tag === 0) {
    const v = sides_accept(fuel, hash, k, c, l, r, e.a);
    if (v !== null) {
      const v_2 = refutes(kind, v.a.a, v.a.b);
      if (v_2 === true) {
        return $81;
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (e !== null && e.tag === 1) {
    let v_3;
    let v_4;
    v_4 = e.a.a;
    if (v_4 === true) {
      v_3 = mirror(c);
    } else {
      v_3 = c;
    }
    const v_5 = prove_comparison(fuel, hash, k, v_3, kind, l, r, e.a);
    if (v_5 !== null) {
      return $82;
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function prove_twins(fuel, hash, k, c, n0, first, second, rel) {
  let v;
  const v_2 = same(first, second);
  if (v_2 === true) {
    v = true;
  } else {
    v = rel.a;
  }
  if (v === true) {
    return null;
  } else {
    return with_terms(fuel, hash, k, c, { arity: 3, code: (cx, places, s) => {
      const v_3 = lookup(n0, places);
      if (v_3 !== null) {
        let v_4;
        v_4 = callable(v_3.a.a, 1)(first);
        if (v_4 !== null) {
          let v_5;
          v_5 = callable(v_3.a.a, 1)(second);
          if (v_5 !== null) {
            const p1 = { a: v_4.a, b: v_5.a };
            const v_6 = state(cx, p1.a, s);
            if (v_6 !== null) {
              const v_7 = state(cx, p1.b, v_6.b);
              if (v_7 !== null) {
                return relation_proves(cx, places, rel, v_6.a, v_7.a, true, v_7.b);
              } else {
                return null;
              }
            } else {
              return null;
            }
          } else {
            return null;
          }
        } else {
          return null;
        }
      } else {
        return null;
      }
    } });
  }
}

function has_no_defect(fuel, k, a) {
  const v = graph_of_one(k, a);
  if (v !== null) {
    const v_2 = is_deterministic(k, a, v.a);
    if (v_2 !== null) {
      if (v_2.a === true) {
        return all_reachable(fuel, a, v.a);
      } else {
        return $77;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function settle_minimal(fuel, hash, k, c, n0, e) {
  let v;
  v = c.d;
  const v_2 = item(v, n0);
  if (v_2 !== null) {
    if (e !== null && e.tag === 2) {
      const v_3 = has_no_defect(fuel, k, v_2.a);
      if (v_3 !== null) {
        if (v_3.a === true) {
          const v_4 = refines(fuel, k, v_2.a, e.a);
          if (v_4 !== null) {
            if (v_4.a === true) {
              return $82;
            } else {
              return null;
            }
          } else {
            return null;
          }
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else if (e !== null && e.tag === 3) {
      const v_5 = prove_twins(fuel, hash, k, c, n0, e.a, e.b, e.c);
      if (v_5 !== null) {
        return $81;
      } else {
        return null;
      }
    } else if (e === null) {
      const v_6 = has_no_defect(fuel, k, v_2.a);
      if (v_6 !== null) {
        if (v_6.a === true) {
          return null;
        } else {
          return $81;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return null;
  }
}

function settle(fuel, hash, k, c, g, e) {
  if (g.tag === 0) {
    return compare_sides(fuel, hash, k, c, $28, g.a, g.b, e);
  } else if (g.tag === 1) {
    return compare_sides(fuel, hash, k, c, $29, g.a, g.b, e);
  } else if (g.tag === 2) {
    return compare_sides(fuel, hash, k, c, $30, g.a, g.b, e);
  } else if (g.tag === 3) {
    return compare_sides(fuel, hash, k, c, $30, g.a, g.a, e);
  } else if (g.tag === 4) {
    if (e === null) {
      const v = sides_accept(fuel, hash, k, c, g.a, g.a, g.b);
      if (v !== null) {
        return { a: verdict_of(v.a.a) };
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else if (g.tag === 5) {
    if (e === null) {
      let v_2;
      v_2 = c.d;
      const v_3 = item(v_2, g.a);
      if (v_3 !== null) {
        const v_4 = graph_of_one(k, v_3.a);
        if (v_4 !== null) {
          const v_5 = is_deterministic(k, v_3.a, v_4.a);
          if (v_5 !== null) {
            return { a: verdict_of(v_5.a) };
          } else {
            return null;
          }
        } else {
          return null;
        }
      } else {
        return null;
      }
    } else {
      return null;
    }
  } else {
    return settle_minimal(fuel, hash, k, c, g.a, e);
  }
}

function settle_all(c$, p$, gs$, es$, acc$) {
  for (;;) {
    if (--meter.credit < 0) meter.credit = meter.refill();
    const c = c$, p = p$, gs = gs$, es = es$, acc = acc$;
    if (gs === null) {
      if (es === null) {
        return { a: reverse(acc) };
      } else {
        return null;
      }
    } else {
      if (es === null) {
        return null;
      } else {
        let v;
        v = c.b;
        const v_2 = classes_of(v, es.a.b);
        if (v_2 !== null) {
          let v_3;
          v_3 = p.a;
          let v_4;
          v_4 = p.b;
          const v_5 = settle(v_3, v_4, v_2.a, c, gs.a, es.a.a);
          if (v_5 !== null) {
            gs$ = gs.b; es$ = es.b; acc$ = { a: v_5.a, b: acc }; continue;
          } else {
            return null;
          }
        } else {
          return null;
        }
      }
    }
  }
}

function says_holds(v) {
  if (v.tag === 0) {
    return true;
  } else {
    return false;
  }
}

function check(c, stated, p) {
  let v;
  v = c.a;
  let v_2;
  v_2 = p.c;
  const v_3 = settle_all(c, p, v, v_2, null);
  if (v_3 !== null) {
    if (stated.tag === 0) {
      const v_4 = every($83, v_3.a);
      if (v_4 === true) {
        return { a: v_3.a };
      } else {
        return null;
      }
    } else {
      const v_5 = every($83, v_3.a);
      if (v_5 === true) {
        return null;
      } else {
        return { a: v_3.a };
      }
    }
  } else {
    return null;
  }
}

export const make = {
  Tt: null,
  True: true,
  False: false,
  O: null,
  S: (a) => ({ a: a }),
  Some: (a) => ({ a: a }),
  None: null,
  Pair: (a, b) => ({ a: a, b: b }),
  Nil: null,
  Cons: (a, b) => ({ a: a, b: b }),
  XI: (a) => ({ tag: 0, a: a }),
  XO: (a) => ({ tag: 1, a: a }),
  XH: null,
  N0: null,
  Npos: (a) => ({ a: a }),
  Edge: (a, b, c) => ({ a: a, b: b, c: c }),
  Automaton: (a, b, c, d, e) => ({ a: a, b: b, c: c, d: d, e: e }),
  EEps: null,
  EClass: (a) => ({ tag: 1, a: a }),
  EAlt: (a) => ({ tag: 2, a: a }),
  EAnd: (a) => ({ tag: 3, a: a }),
  ENot: (a) => ({ tag: 4, a: a }),
  ECat: (a) => ({ tag: 5, a: a }),
  ERepeat: (a, b, c) => ({ tag: 6, a: a, b: b, c: c }),
  EAhead: (a) => ({ tag: 7, a: a }),
  EBehind: (a) => ({ tag: 8, a: a }),
  EAutomaton: (a) => ({ tag: 9, a: a }),
  Equiv: (a, b) => ({ tag: 0, a: a, b: b }),
  Subset: (a, b) => ({ tag: 1, a: a, b: b }),
  Disjoint: (a, b) => ({ tag: 2, a: a, b: b }),
  Empty: (a) => ({ tag: 3, a: a }),
  Match: (a, b) => ({ tag: 4, a: a, b: b }),
  Deterministic: (a) => ({ tag: 5, a: a }),
  Minimal: (a) => ({ tag: 6, a: a }),
  Claim: (a, b, c, d) => ({ a: a, b: b, c: c, d: d }),
  Holds: { tag: 0 },
  Refuted: { tag: 1 },
  Tip: null,
  One: (a, b) => ({ tag: 1, a: a, b: b }),
  Fork: (a, b, c) => ({ tag: 2, a: a, b: b, c: c }),
  Table: (a, b) => ({ a: a, b: b }),
  Same: (a) => ({ tag: 0, a: a }),
  Split: (a, b) => ({ tag: 1, a: a, b: b }),
  Stretch: (a) => ({ tag: 0, a: a }),
  Cut: (a, b, c) => ({ tag: 1, a: a, b: b, c: c }),
  ClassHint: (a, b) => ({ a: a, b: b }),
  Found: (a, b) => ({ tag: 0, a: a, b: b }),
  Ask: (a, b, c, d) => ({ tag: 1, a: a, b: b, c: c, d: d }),
  Classes: (a, b, c) => ({ a: a, b: b, c: c }),
  Vertex: (a, b, c) => ({ a: a, b: b, c: c }),
  Draft: (a, b, c) => ({ a: a, b: b, c: c }),
  Place: (a, b) => ({ a: a, b: b }),
  Union: (a, b, c) => ({ a: a, b: b, c: c }),
  Term: (a, b, c, d, e) => ({ a: a, b: b, c: c, d: d, e: e }),
  Eps: null,
  Class: (a, b, c) => ({ tag: 1, a: a, b: b, c: c }),
  State: (a) => ({ tag: 2, a: a }),
  Alt: (a) => ({ tag: 3, a: a }),
  And: (a) => ({ tag: 4, a: a }),
  Not: (a) => ({ tag: 5, a: a }),
  Cat: (a, b) => ({ tag: 6, a: a, b: b }),
  Repeat: (a, b, c) => ({ tag: 7, a: a, b: b, c: c }),
  Ahead: (a) => ({ tag: 8, a: a }),
  Behind: (a) => ({ tag: 9, a: a }),
  Setting: (a, b, c, d, e, f, g, h) => ({ a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h }),
  Guard: { tag: 0 },
  Shift: { tag: 1 },
  Derive: { tag: 2 },
  Answer: (a, b) => ({ a: a, b: b }),
  Store: (a, b, c) => ({ a: a, b: b, c: c }),
  Done: (a, b) => ({ a: a, b: b }),
  Failed: null,
  Use: (a, b, c) => ({ a: a, b: b, c: c }),
  SetPair: (a, b, c) => ({ a: a, b: b, c: c }),
  Relation: (a, b, c, d, e, f, g, h, i) => ({ a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i }),
  Successors: (a, b) => ({ a: a, b: b }),
  Block: (a, b) => ({ a: a, b: b }),
  Partition: (a, b, c) => ({ a: a, b: b, c: c }),
  ByWord: (a) => ({ tag: 0, a: a }),
  ByRelation: (a) => ({ tag: 1, a: a }),
  ByRefinement: (a) => ({ tag: 2, a: a }),
  ByTwins: (a, b, c) => ({ tag: 3, a: a, b: b, c: c }),
  ByInspection: null,
  Proof: (a, b, c) => ({ a: a, b: b, c: c }),
  AreEqual: { tag: 0 },
  IsIncluded: { tag: 1 },
  AreDisjoint: { tag: 2 },
};

export { check as check };
