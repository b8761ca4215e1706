// Approximate minimum degree (Amestoy, Davis and Duff 1996) on a quotient graph.
//
// An eliminated node becomes an *element*: it stands for the clique of its neighbours, so the graph never
// grows. A node still to be eliminated is a *variable*; variables with the same neighbours merge into one.
// After eliminating p, with clique Lp, a variable i of Lp has degree at most
//   |variables of i| + |Lp \ i| + Σ over its other elements e of |Le \ Lp|.

const NONE = -1;

/** What a caller knows of the nodes. */
export interface NodeTraits {
  /** How many unknowns each stands for. */
  weights: Int32Array;
  /** 1 for those that are eliminated only after all the others. They count in the others' degrees. */
  isLate: Uint8Array;
}

export class QuotientGraph {
  /** For each variable, from `first`: `elementCount` elements, then variables, `length` in all. */
  private readonly lists: Int32Array;
  /** For each element, from `first`: the `length` variables of its clique. */
  private cliques: Int32Array;
  private cliquesEnd = 0;
  private readonly first: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** How many unknowns a variable stands for; 0 once it is merged, eliminated or left out. */
  private readonly weight: Int32Array;
  /** Of a variable, the bound above; of an element, the weight of its clique, or NONE once absorbed. */
  private readonly degree: Int32Array;
  private readonly outsideWeight: Int32Array;
  private readonly seenAtPivot: Int32Array;
  private readonly mark: Float64Array;
  private markValue = 0;
  private readonly bucketHead: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly hashHead: Int32Array;
  /** The nodes that a variable stands for, as a ring. */
  private readonly nextMember: Int32Array;
  /** Late variables are in no bucket. Cleared when their turn comes. */
  private readonly isWaiting: Uint8Array;
  private lowestDegree = 0;
  private waitingWeight = 0;
  private remaining: number;
  private orderedCount = 0;

  constructor(
    private readonly n: number,
    start: Int32Array,
    neighbours: Int32Array,
    isLeftOut: Uint8Array,
    private readonly order: Int32Array,
    { weights, isLate }: NodeTraits,
  ) {
    this.lists = new Int32Array(start[n]);
    this.cliques = new Int32Array(start[n] + n);
    this.first = start.slice(0, n);
    this.length = new Int32Array(n);
    this.elementCount = new Int32Array(n);
    this.weight = weights.map((weight, i) => (isLeftOut[i] ? 0 : weight));
    this.isWaiting = isLate.slice();
    this.remaining = this.weight.reduce((sum, weight) => sum + weight, 0);
    this.degree = new Int32Array(n);
    this.outsideWeight = new Int32Array(n);
    this.seenAtPivot = new Int32Array(n).fill(NONE);
    this.mark = new Float64Array(n);
    this.bucketHead = new Int32Array(this.remaining + 1).fill(NONE);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
    this.hashHead = new Int32Array(n).fill(NONE);
    this.nextMember = new Int32Array(n);
    for (let i = n - 1; i >= 0; i--) if (!isLeftOut[i]) this.addVariable(i, start, neighbours);
  }

  /** Writes the order of all nodes that are not left out, and returns their count. */
  eliminateAll(): number {
    while (this.remaining > 0) {
      if (this.remaining === this.waitingWeight) this.admitLate();
      while (this.bucketHead[this.lowestDegree] === NONE) this.lowestDegree++;
      const pivot = this.bucketHead[this.lowestDegree];
      this.leaveBucket(pivot);
      this.emit(pivot);
      this.formClique(pivot);
      this.weighOutside(pivot);
      const from = this.first[pivot];
      for (let k = from; k < this.cliquesEnd; k++) this.prune(this.cliques[k], pivot);
      for (let k = from; k < this.cliquesEnd; k++) this.mergeTwins(this.cliques[k]);
      this.settleDegrees(pivot);
    }
    return this.orderedCount;
  }

  private addVariable(i: number, start: Int32Array, neighbours: Int32Array): void {
    const stamp = ++this.markValue;
    let degree = 0;
    this.mark[i] = stamp;
    for (let k = start[i]; k < start[i + 1]; k++) {
      const j = neighbours[k];
      if (this.weight[j] === 0 || this.mark[j] === stamp) continue;
      degree += this.weight[j];
      this.mark[j] = stamp;
      this.lists[start[i] + this.length[i]++] = j;
    }
    this.nextMember[i] = i;
    if (this.isWaiting[i]) this.waitingWeight += this.weight[i];
    this.enterBucket(i, degree);
  }

  private admitLate(): void {
    this.isWaiting.fill(0);
    this.waitingWeight = 0;
    for (let i = this.n - 1; i >= 0; i--) if (this.weight[i] > 0) this.enterBucket(i, this.degree[i]);
  }

  private enterBucket(i: number, degree: number): void {
    this.degree[i] = degree;
    if (this.isWaiting[i]) return;
    const head = this.bucketHead[degree];
    this.next[i] = head;
    this.previous[i] = NONE;
    if (head !== NONE) this.previous[head] = i;
    this.bucketHead[degree] = i;
    if (degree < this.lowestDegree) this.lowestDegree = degree;
  }

  private leaveBucket(i: number): void {
    if (this.isWaiting[i]) return;
    const before = this.previous[i];
    const after = this.next[i];
    if (after !== NONE) this.previous[after] = before;
    if (before !== NONE) this.next[before] = after;
    else this.bucketHead[this.degree[i]] = after;
  }

  private emit(variable: number): void {
    let member = variable;
    do {
      this.order[this.orderedCount++] = member;
      member = this.nextMember[member];
    } while (member !== variable);
    this.remaining -= this.weight[variable];
    this.weight[variable] = 0;
  }

  /** The pivot's clique is its variables and those of its elements, which it absorbs. */
  private formClique(pivot: number): void {
    if (this.cliquesEnd + this.n > this.cliques.length) {
      const larger = new Int32Array(2 * this.cliques.length);
      larger.set(this.cliques);
      this.cliques = larger;
    }
    const from = this.cliquesEnd;
    const variablesFrom = this.first[pivot] + this.elementCount[pivot];
    for (let k = this.first[pivot]; k < variablesFrom; k++) {
      const element = this.lists[k];
      if (this.degree[element] === NONE) continue;
      this.collect(this.cliques, this.first[element], this.first[element] + this.length[element], pivot);
      this.degree[element] = NONE;
    }
    this.collect(this.lists, variablesFrom, this.first[pivot] + this.length[pivot], pivot);
    this.first[pivot] = from;
  }

  private collect(list: Int32Array, from: number, to: number, pivot: number): void {
    for (let k = from; k < to; k++) {
      const i = list[k];
      if (this.weight[i] === 0 || this.seenAtPivot[i] === pivot) continue;
      this.seenAtPivot[i] = pivot;
      this.cliques[this.cliquesEnd++] = i;
      this.leaveBucket(i);
    }
  }

  /** |Le \ Lp| for every element e that meets the pivot's clique. */
  private weighOutside(pivot: number): void {
    const { lists, outsideWeight, seenAtPivot, degree } = this;
    for (let k = this.first[pivot]; k < this.cliquesEnd; k++) {
      const i = this.cliques[k];
      for (let q = this.first[i], end = q + this.elementCount[i]; q < end; q++) {
        const element = lists[q];
        if (seenAtPivot[element] !== pivot) outsideWeight[element] = degree[element];
        seenAtPivot[element] = pivot;
        outsideWeight[element] -= this.weight[i];
      }
    }
  }

  /** Drops from i's list what the new element covers, and files i under a hash of the rest. */
  private prune(i: number, pivot: number): void {
    const { lists, degree, weight } = this;
    const from = this.first[i];
    const variablesFrom = from + this.elementCount[i];
    let end = from;
    let outside = 0;
    let hash = 0;
    for (let k = from; k < variablesFrom; k++) {
      const element = lists[k];
      if (this.outsideWeight[element] <= 0) degree[element] = NONE;
      if (degree[element] === NONE) continue;
      outside += this.outsideWeight[element];
      hash = (hash + element) | 0;
      lists[end++] = element;
    }
    const elementsEnd = end;
    for (let k = variablesFrom; k < from + this.length[i]; k++) {
      const j = lists[k];
      if (weight[j] === 0 || this.seenAtPivot[j] === pivot) continue;
      outside += weight[j];
      hash = (hash + j) | 0;
      lists[end++] = j;
    }
    if (outside === 0 && !this.isWaiting[i]) {
      this.emit(i);
      return;
    }
    // The pivot or an element that it absorbed has just left the list, so there is room.
    lists[end] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    this.elementCount[i] = elementsEnd - from + 1;
    this.length[i] = end - from + 1;
    degree[i] = Math.min(degree[i], outside);
    // Out of its bucket, a variable's links are free to hold its hash chain.
    this.previous[i] = (hash & 0x3fffffff) % this.n;
    this.next[i] = this.hashHead[this.previous[i]];
    this.hashHead[this.previous[i]] = i;
  }

  private mergeTwins(variable: number): void {
    const { lists, weight, next, first, length, mark, nextMember } = this;
    if (weight[variable] === 0) return;
    const head = this.hashHead[this.previous[variable]];
    this.hashHead[this.previous[variable]] = NONE;
    for (let i = head; i !== NONE && next[i] !== NONE; i = next[i]) {
      if (weight[i] === 0) continue;
      const stamp = ++this.markValue;
      for (let k = 0; k < length[i]; k++) mark[lists[first[i] + k]] = stamp;
      for (let j = next[i]; j !== NONE; j = next[j]) {
        if (weight[j] === 0 || length[j] !== length[i] || this.isWaiting[j] !== this.isWaiting[i]) continue;
        let same = 0;
        while (same < length[j] && mark[lists[first[j] + same]] === stamp) same++;
        if (same < length[j]) continue;
        weight[i] += weight[j];
        weight[j] = 0;
        const afterI = nextMember[i];
        nextMember[i] = nextMember[j];
        nextMember[j] = afterI;
      }
    }
  }

  private settleDegrees(pivot: number): void {
    const { cliques, weight } = this;
    const from = this.first[pivot];
    let end = from;
    let cliqueWeight = 0;
    for (let k = from; k < this.cliquesEnd; k++) {
      cliqueWeight += weight[cliques[k]];
      if (weight[cliques[k]] > 0) cliques[end++] = cliques[k];
    }
    for (let k = from; k < end; k++) {
      const i = cliques[k];
      this.enterBucket(i, Math.min(this.degree[i] + cliqueWeight, this.remaining) - weight[i]);
    }
    this.cliquesEnd = end;
    this.length[pivot] = end - from;
    this.degree[pivot] = cliqueWeight;
  }
}
