// Prints as JavaScript the program that Coq's extraction writes as JSON. This file is trusted: keep it plain.
//
// The program is pure and strict, and has functions, constructors, `let` and `match`. Anything else is refused.
//   - The Booleans are JavaScript's. A constructor without arguments is null if its type has no other such one.
//   - Any other constructor is an object with its arguments as a, b, c…, and a tag if the type has several objects.
//   - A function that is used as a value is { arity, code }.
//   - A function that calls itself last is a loop. Each round of a recursion is counted on `meter`.

const PRELUDE = `/** \`refill\` is called when the credit is used up. It returns new credit, or throws to stop the program. */
export const meter = { credit: 0, refill: () => 1e9 };

/** The function value as a function of \`count\` arguments. */
function callable(value, count) {
  return value.arity === count ? value.code : adapted(value, count);
}

function adapted({ arity, code }, count) {
  return (...given) =>
    count < arity
      ? { arity: arity - count, code: (...more) => code(...given, ...more) }
      : callable(code(...given.slice(0, arity)), count - arity)(...given.slice(arity));
}`;

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  meter callable adapted`.split(/\s+/);

const FIELDS = 'abcdefghijklmnop';

const indented = (lines) => lines.map((line) => line.replace(/^/gm, '  '));
const block = (head, lines, end = '}') => [`${head} {`, ...indented(lines), end].join('\n');

/** A name like `wanted` that is not yet among the `taken`. */
function fresh(wanted, taken) {
  const base = wanted.replace(/[^A-Za-z0-9_]/g, '_');
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
  taken.add(name);
  return name;
}

/** For each constructor: how to build it from its arguments, and how to test a value for it. */
function constructorsOf({ name: type, constructors }) {
  const bare = constructors.filter(({ argtypes }) => argtypes.length === 0);
  const nothing = bare.length === 1 ? bare[0] : undefined;
  const isTagged = constructors.length - (nothing ? 1 : 0) > 1;
  return constructors.map((constructor, tag) => {
    const { name, argtypes } = constructor;
    const known = { name, arity: argtypes.length };
    if (type === 'bool')
      return { ...known, build: () => `${name === 'True'}`, test: (value) => `${value} === ${name === 'True'}` };
    if (constructor === nothing) return { ...known, build: () => 'null', test: (value) => `${value} === null` };
    const fields = (args) => [...(isTagged ? [`tag: ${tag}`] : []), ...args.map((arg, at) => `${FIELDS[at]}: ${arg}`)];
    const tests = (value) => [
      ...(nothing ? [`${value} !== null`] : []),
      ...(isTagged ? [`${value}.tag === ${tag}`] : []),
    ];
    return { ...known, build: (args) => `{ ${fields(args).join(', ')} }`, test: (value) => tests(value).join(' && ') };
  });
}

const isClosed = (term) => term.what === 'expr:constructor' && term.args.every(isClosed);

/** The definitions of functions and constants in an extracted module. */
export const definitionsOf = ({ declarations }) =>
  declarations.flatMap((declaration) => {
    if (declaration.what === 'decl:fixgroup')
      return declaration.fixlist.map((item) => ({ ...item, isRecursive: true }));
    if (declaration.what === 'decl:term') return [declaration];
    if (declaration.what === 'decl:ind' || declaration.what === 'decl:type') return [];
    throw new Error(`cannot print a ${declaration.what}`);
  });

/** The text of an ES module that exports `meter`, the function `entry`, and all constructors as `make`. */
export function javaScriptOf(extracted, entry) {
  const types = extracted.declarations.filter(({ what }) => what === 'decl:ind');
  const constructors = new Map(types.flatMap(constructorsOf).map((each) => [each.name, each]));
  const definitions = definitionsOf(extracted);
  const globalNames = new Set([...RESERVED, 'make']);
  const globals = new Map(
    definitions.map(({ name, value }) => [name, { name: fresh(name, globalNames), arity: value.argnames.length }]),
  );

  /** Values that mention no variable are built once. No name from Coq has a $. */
  const constants = new Map();
  const constant = (text) => constants.get(text) ?? constants.set(text, `$${constants.size}`).get(text);

  function definitionText({ name, value, isRecursive }) {
    const taken = new Set(globalNames);
    const self = globals.get(name);

    function named(scope, names) {
      const locals = names.map((each) => fresh(each, taken));
      return [new Map([...scope, ...names.map((each, at) => [each, locals[at]])]), locals];
    }

    function application(func, args, scope, lines) {
      const { name, arity } = func.what === 'expr:global' ? globals.get(func.name) : { arity: 0 };
      const call = (callee, given) =>
        given.length === 0 ? callee : `callable(${callee}, ${given.length})(${given.join(', ')})`;
      if (arity > 0 && args.length === 0) return constant(`{ arity: ${arity}, code: ${name} }`);
      if (args.length < arity) {
        const given = args.map((arg) => variable(arg, scope, lines));
        const more = Array.from({ length: arity - args.length }, () => fresh('x', taken));
        return `{ arity: ${more.length}, code: (${more.join(', ')}) => ${name}(${[...given, ...more].join(', ')}) }`;
      }
      const given = args.map((arg) => expression(arg, scope, lines));
      if (arity === 0) return call(name ?? expression(func, scope, lines), given);
      return call(`${name}(${given.slice(0, arity).join(', ')})`, given.slice(arity));
    }

    /** The term as an expression. Statements that must come before it are added to `lines`. */
    function expression(term, scope, lines) {
      if (term.what === 'expr:rel' && scope.has(term.name)) return scope.get(term.name);
      if (term.what === 'expr:global') return application(term, [], scope, lines);
      if (term.what === 'expr:apply') return application(term.func, term.args, scope, lines);
      if (term.what === 'expr:constructor') {
        const text = constructors.get(term.name).build(term.args.map((arg) => expression(arg, scope, lines)));
        return isClosed(term) && text.startsWith('{') ? constant(text) : text;
      }
      if (term.what === 'expr:lambda') {
        const [inner, parameters] = named(scope, term.argnames);
        const head = `{ arity: ${parameters.length}, code: (${parameters.join(', ')}) =>`;
        return block(head, statements(term.body, inner, returning), '} }');
      }
      if (term.what !== 'expr:let' && term.what !== 'expr:case')
        throw new Error(`cannot print a ${term.what} in ${name}`);
      const result = fresh('v', taken);
      const assigning = (last, inner, before) => `${result} = ${expression(last, inner, before)};`;
      lines.push(`let ${result};`, ...statements(term, scope, assigning));
      return result;
    }

    /** The same, as a name or a field, which costs nothing to mention again. */
    function variable(term, scope, lines, wanted = 'v') {
      const text = expression(term, scope, lines);
      if (/^[\w$.]+$/.test(text)) return text;
      const result = fresh(wanted, taken);
      lines.push(`const ${result} = ${text};`);
      return result;
    }

    function branch({ pat, body }, subject, scope, finish) {
      if (pat.what === 'pat:wild') return statements(body, scope, finish);
      if (pat.what === 'pat:rel') return statements(body, new Map([...scope, [pat.name, subject]]), finish);
      if (pat.what !== 'pat:constructor') throw new Error(`cannot print a ${pat.what} in ${name}`);
      const fields = pat.argnames.map((each, at) => [each, `${subject}.${FIELDS[at]}`]);
      return statements(body, new Map([...scope, ...fields]), finish);
    }

    /** Statements that work out the term. `finish` makes the last one of each path. */
    function statements(term, scope, finish) {
      const lines = [];
      if (term.what === 'expr:let') {
        const bound = variable(term.nameval, scope, lines, term.name);
        lines.push(...statements(term.body, new Map([...scope, [term.name, bound]]), finish));
      } else if (term.what === 'expr:case') {
        const subject = variable(term.expr, scope, lines);
        // Coq's matches are exhaustive, so the last case needs no test.
        const bodies = term.cases.map((each) => branch(each, subject, scope, finish));
        const test = ({ pat }) => `if (${constructors.get(pat.name).test(subject)})`;
        const heads = [...term.cases.slice(0, -1).map(test), ''];
        if (bodies.length === 1) lines.push(...bodies[0]);
        else lines.push(bodies.map((body, at) => block(heads[at], body).trimStart()).join(' else '));
      } else lines.push(finish(term, scope, lines));
      return lines;
    }

    const returning = (last, scope, lines) => `return ${expression(last, scope, lines)};`;

    // Extraction gives every definition as a function, and a constant as one without parameters.
    const [scope, parameters] = named(new Map(), value.argnames);
    if (self.arity === 0)
      return block(`const ${self.name} = (() =>`, statements(value.body, scope, returning), '})();');
    if (!isRecursive)
      return block(`function ${self.name}(${parameters.join(', ')})`, statements(value.body, scope, returning));

    // Each round copies the parameters to constants, so that a closure keeps the values of its own round.
    const looping = (last, inner, lines) => {
      const isSelf = last.what === 'expr:apply' && last.func.what === 'expr:global' && last.func.name === name;
      if (!isSelf || last.args.length !== self.arity) return returning(last, inner, lines);
      const next = last.args.map((arg) => expression(arg, inner, lines));
      return [
        ...parameters.flatMap((each, at) => (next[at] === each ? [] : `${each}$ = ${next[at]};`)),
        'continue;',
      ].join(' ');
    };
    const round = [
      'if (--meter.credit < 0) meter.credit = meter.refill();',
      `const ${parameters.map((each) => `${each} = ${each}$`).join(', ')};`,
      ...statements(value.body, scope, looping),
    ];
    return block(`function ${self.name}(${parameters.map((each) => `${each}$`).join(', ')})`, [
      block('for (;;)', round),
    ]);
  }

  const texts = definitions.map(definitionText);
  const makers = [...constructors.values()].map(({ name, arity, build }) => {
    const args = [...FIELDS.slice(0, arity)];
    return arity === 0 ? `${name}: ${build([])},` : `${name}: (${args.join(', ')}) => (${build(args)}),`;
  });
  const shared = [...constants].map(([text, name]) => `const ${name} = ${text};`).join('\n');
  const exported = `export { ${globals.get(entry).name} as ${entry} };`;
  return [PRELUDE, shared, ...texts, block('export const make =', makers, '};'), exported].join('\n\n') + '\n';
}
