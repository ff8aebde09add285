/** Turns SMT-LIB problems about one string variable, or about none, into `ext:` patterns. */

function parse(text) {
  const stack = [[]];
  for (const [token] of text.matchAll(/;.*|"(?:[^"]|"")*"|[()]|[^\s()";]+/g)) {
    if (token === '(') stack.push([]);
    else if (token === ')') stack.at(-2).push(stack.pop());
    else if (token[0] !== ';') stack.at(-1).push(token);
  }
  return stack[0];
}

const ALL = '(?:[^]*)';
const NONE = '[]';
const group = (text) => `(?:${text})`;
const not = (pattern) => group(`~${group(pattern)}`);
const escaped = (text) =>
  text.replace(/[^a-zA-Z\d]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function stringOf(literal) {
  const text = literal.slice(1, -1).replaceAll('""', '"');
  return text.replace(/\\u(?:\{([\da-f]{1,5})\}|([\da-f]{4}))/gi, (_, braced, plain) => unitOf(braced ?? plain));
}

function unitOf(hex) {
  if (parseInt(hex, 16) > 0xffff) throw new Error(`The character ${hex} is not one UTF-16 unit.`);
  return String.fromCharCode(parseInt(hex, 16));
}

const VARIABLE = Symbol('the string variable');

/**
 * The problem is satisfiable when `pattern` has a word. A part of it that has no variable is settled on the
 * way, by `isEmpty(pattern)` or `accepts(pattern, word)`, and becomes everything or nothing.
 */
export function smtToPattern(text, { isEmpty, accepts }) {
  const truth = (holds) => (holds ? ALL : NONE);
  const operators = {
    'str.++': (...parts) =>
      parts.map((part) => (part === VARIABLE ? unsupported('str.++ of a variable') : part)).join(''),
    'str.to_re': (word) => group(escaped(word)),
    'str.in_re': (word, pattern) => (word === VARIABLE ? pattern : truth(accepts(pattern, word))),
    're.range': (low, high) =>
      low.length === 1 && high.length === 1 && low <= high ? `[${escaped(low)}-${escaped(high)}]` : NONE,
    're.++': (...parts) => group(parts.join('')),
    're.union': (...members) => group(members.join('|')),
    're.inter': (...members) => group(members.join('&')),
    're.diff': (first, ...others) => group([first, ...others.map(not)].join('&')),
    're.comp': not,
    're.*': (body) => group(`${body}*`),
    're.+': (body) => group(`${body}+`),
    're.opt': (body) => group(`${body}?`),
    '=': (left, right) => truth(isEmpty(`${left}&${not(right)}|${right}&${not(left)}`)),
    and: (...members) => group(members.join('&')),
    or: (...members) => group(members.join('|')),
    not: (formula) => (formula === ALL ? NONE : formula === NONE ? ALL : not(formula)),
  };

  function evaluate(node, scope) {
    if (!Array.isArray(node)) return node[0] === '"' ? stringOf(node) : (scope.get(node) ?? unsupported(node));
    const [head, ...operands] = node;
    if (head === '_' && operands[0] === 'char') return unitOf(operands[1].slice(2));
    if (head === 'let') {
      const bound = operands[0].map(([name, value]) => [name, evaluate(value, scope)]);
      return evaluate(operands[1], new Map([...scope, ...bound]));
    }
    const values = operands.map((operand) => evaluate(operand, scope));
    if (!Array.isArray(head)) return (operators[head] ?? unsupported(head))(...values);
    const [, name, min, max = min] = head;
    if (name !== 're.loop' && name !== 're.^') unsupported(name);
    return Number(min) > Number(max) ? NONE : group(`${values[0]}{${min},${max}}`);
  }

  const scope = new Map(Object.entries({ 're.all': ALL, 're.none': NONE, 're.allchar': '[^]' }));
  const undefinedLanguages = new Set();
  const assertions = [];
  for (const [command, name, ...rest] of parse(text)) {
    if (command === 'define-fun') {
      scope.set(name, evaluate(rest.at(-1), scope));
    } else if (command.startsWith('declare-') && rest.at(-1) === 'RegLan') {
      undefinedLanguages.add(name);
    } else if (command.startsWith('declare-')) {
      if ([...scope.values()].includes(VARIABLE)) unsupported('a second variable');
      scope.set(name, VARIABLE);
    } else if (command === 'assert' && name[0] === '=' && undefinedLanguages.delete(name[1])) {
      scope.set(name[1], evaluate(name[2], scope));
    } else if (command === 'assert') {
      assertions.push(evaluate(name, scope));
    }
  }
  return assertions.filter((assertion) => assertion !== ALL).join('&') || ALL;
}

function unsupported(what) {
  throw new Error(`The converter does not know ${what}.`);
}
