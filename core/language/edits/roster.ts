import { InputError } from '../../market/input-error';
import { cite } from '../../wording';
import { NameIndex, quoteName } from '../names';
import { declarationOf, type Name, type Tree } from '../tree';
import type { List } from './action';

/** The buyers, the items or the scenarios of a text, and after them any that an action adds. */
export class Roster {
  readonly declared: readonly Name[];
  readonly names: readonly string[];
  private readonly index: NameIndex;

  constructor(
    private readonly tree: Tree,
    private readonly list: List,
    added: readonly string[] = [],
  ) {
    this.declared =
      list === 'scenario'
        ? (declarationOf(tree, 'scenarios')?.names ?? [])
        : (list === 'item' ? tree.items : tree.buyers).map(({ name }) => name);
    this.names = [...this.declared.map(({ text }) => text), ...added];
    this.index = new NameIndex(this.names);
  }

  indexOf(name: string): number | undefined {
    return this.index.indexOf(name);
  }

  /** Throws an InputError if the name has gone since the user chose it. */
  find(name: string): number {
    const index = this.indexOf(name);
    if (index !== undefined) return index;
    throw new InputError(`The ${this.list} ${cite(name)} is no longer in the market.`);
  }

  /** The name as it is written in the file. */
  spelling(index: number): string {
    const name = this.declared.at(index);
    return name ? this.tree.text.slice(name.start, name.end) : quoteName(this.names[index]);
  }
}
