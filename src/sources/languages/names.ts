/** The values of a file's names. A name has one only if nothing in the file can give it another. */
import { groupBy } from '../../support/maps.js';
import { abridge } from '../../support/text.js';
import { shown } from '../found.js';
import { unknown, Unknown, type Binding, type Evaluator, type Language, type Value } from './language.js';
import { around, type Syntax } from './syntax.js';

const MAX_DEPTH = 1000;

const importOf = ({ value }: Binding): string | undefined =>
  value !== undefined && 'path' in value ? value.path : undefined;

export class Names implements Evaluator {
  readonly bindings: readonly Binding[];
  private readonly byName: Map<string, Binding[]>;
  private readonly known = new Map<Syntax, Value | Unknown>();
  private depth = 0;

  constructor(
    private readonly language: Language,
    nodes: readonly Syntax[],
  ) {
    this.bindings = nodes.flatMap((node) => [...language.bindings(node)]);
    this.byName = groupBy(this.bindings, ({ name }) => name);
  }

  value(node: Syntax): Value {
    if (!this.known.has(node)) {
      this.known.set(node, new Unknown('it is defined through itself'));
      try {
        if (++this.depth > MAX_DEPTH) unknown('it is nested too deeply');
        const value = this.language.regexCall(node, this)?.read() ?? this.language.evaluate(node, this);
        this.known.set(
          node,
          value ?? unknown(`${shown(abridge(node.text.replace(/\s+/g, ' '), 40))} is not a constant`),
        );
      } catch (error) {
        if (!(error instanceof Unknown)) throw error;
        this.known.set(node, error);
      } finally {
        this.depth--;
      }
    }
    const value = this.known.get(node) as Value | Unknown;
    if (value instanceof Unknown) throw value;
    return value;
  }

  /** The declarations that a name may mean at some place. More than one is doubt enough, whichever hides the other. */
  visible(name: string, use: Syntax): Binding[] {
    const scopes = new Set(around(use));
    return this.byName.get(name)?.filter(({ scope }) => scope !== undefined && scopes.has(scope)) ?? [];
  }

  named(name: string, use: Syntax): Value | undefined {
    const bindings = this.visible(name, use);
    return bindings.length === 0 ? undefined : this.valueOf(bindings, use);
  }

  member(owner: Value, name: string): Value {
    if (owner.kind === 'import') return { kind: 'import', path: `${owner.path}.${name}` };
    const bindings = owner.kind === 'class' ? this.declared(name, owner.body) : [];
    return bindings.length > 0 ? this.valueOf(bindings) : unknown(`${shown(name)} is not a constant of this file`);
  }

  declared(name: string, scope: Syntax | undefined): Binding[] {
    return this.byName.get(name)?.filter((binding) => binding.scope === scope) ?? [];
  }

  /** What the one binding among these is given. */
  source(bindings: readonly Binding[], use?: Syntax): Syntax | Value {
    const [binding] = bindings;
    const path = importOf(binding);
    if (path !== undefined && bindings.every((other) => importOf(other) === path)) return { kind: 'import', path };
    const writes = this.declared(binding.name, undefined);
    const name = shown(binding.name);
    if (bindings.length > 1 || writes.length > (binding.awaitsValue ? 1 : 0))
      unknown(`${name} is given a value in more than one place`);
    const doubt = this.language.doubt(binding, use);
    if (doubt !== undefined) unknown(doubt);
    return (writes[0] ?? binding).value ?? unknown(`the value of ${name} does not stand in this file`);
  }

  valueOf(bindings: readonly Binding[], use?: Syntax): Value {
    const source = this.source(bindings, use);
    const value = 'children' in source ? this.value(source) : source;
    return value.kind === 'list' && value.mutable
      ? unknown(`the list ${shown(bindings[0].name)} can be changed`)
      : value;
  }
}
