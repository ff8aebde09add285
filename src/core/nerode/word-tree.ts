/** The tree of a breadth-first search from node 0, and the words along its paths. */
export class WordTree {
  private readonly parents = [-1];
  private readonly letters = [-1];

  get size(): number {
    return this.parents.length;
  }

  /** Records the edge if it is the first into `node`. Nodes must be numbered as they are met. */
  meet(node: number, parent: number, letter: number): void {
    if (node < this.size) return;
    this.parents.push(parent);
    this.letters.push(letter);
  }

  wordTo(node: number): number[] {
    const word: number[] = [];
    for (let at = node; at !== 0; at = this.parents[at]) word.push(this.letters[at]);
    return word.reverse();
  }
}
