/** Groups that grow by joining two of their members. */
export class DisjointSets<T> {
  private readonly parents = new Map<T, T>();

  /** The member that stands for the group of `item`. */
  root(item: T): T {
    let member = item;
    for (let parent = this.parents.get(member); parent !== undefined; parent = this.parents.get(member)) {
      const grandparent = this.parents.get(parent) ?? parent;
      this.parents.set(member, grandparent);
      member = grandparent;
    }
    return member;
  }

  join(a: T, b: T): void {
    const [first, second] = [this.root(a), this.root(b)];
    if (first !== second) this.parents.set(second, first);
  }
}
