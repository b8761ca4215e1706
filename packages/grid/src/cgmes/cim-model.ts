import { InputError } from '@var/text';
import { append } from '../groups.js';
import { quote } from '../reading/findings.js';
import { GRID_SETTINGS } from '../settings.js';
import type { Description } from './files/rdf.js';

export type Profile = 'EQ_BD' | 'EQ' | 'TP_BD' | 'TP' | 'SSH' | 'SV' | 'GL';

/** A file of a model, as its header describes it. */
export interface Source {
  file: string;
  id?: string;
  profiles: Profile[];
  /** The ids of other files. */
  dependsOn: string[];
}

export const isBoundaryFile = ({ profiles }: Source) =>
  profiles.length > 0 && profiles.every((one) => one.endsWith('_BD'));

type Index = Map<string | undefined, CimObject[]>;

interface Statement extends Description {
  source: Source;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Sorts by code unit, so that the order is the same in every locale. */
export const compareText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

const byMrid = (a: CimObject, b: CimObject) => compareText(a.id, b.id);

/** One object of the model, with what all profiles say of it. */
export class CimObject {
  readonly statements: Statement[];
  readonly id: string;

  constructor(
    first: Statement,
    private readonly model: CimModel,
  ) {
    this.statements = [first];
    this.id = first.id;
  }

  /** The class in the file that defines it. Later profiles may name a parent class. */
  get kind(): string {
    return this.statements[0].kind;
  }

  get source(): Source {
    return this.statements[0].source;
  }

  get name(): string {
    const name = this.text('name')?.replace(/[\s\p{Cc}]+/gu, ' ');
    return name ?? this.id;
  }

  /** What messages call it. */
  get label(): string {
    return `${this.kind} ${quote(this.name)}`;
  }

  text(property: string): string | undefined {
    return this.statementOf(property)?.values.get(property);
  }

  /** The value of an enumeration, without its type. */
  choice(property: string): string | undefined {
    const text = this.text(property);
    return text?.slice(text.lastIndexOf('.') + 1);
  }

  optional(property: string): number | undefined {
    const text = this.text(property);
    if (text === undefined) return undefined;
    if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
    return this.refuse(`has ${quote(text)} for ${property}, which is not a number`, property);
  }

  number(property: string): number {
    return this.optional(property) ?? this.refuse(`has no ${property}`);
  }

  positive(property: string): number {
    const value = this.number(property);
    return value > 0 ? value : this.refuse(`has ${value} for ${property}, which must be above 0`, property);
  }

  flag(property: string): boolean | undefined {
    const text = this.text(property)?.toLowerCase();
    if (text === undefined) return undefined;
    if (text === 'true' || text === '1') return true;
    if (text === 'false' || text === '0') return false;
    return this.refuse(`has ${quote(text)} for ${property}, which is neither true nor false`, property);
  }

  /** The object that a property refers to, if the model has it. */
  find(property: string): CimObject | undefined {
    const id = this.text(property);
    return id === undefined ? undefined : this.model.byId.get(id);
  }

  follow(property: string): CimObject {
    const id = this.text(property) ?? this.refuse(`has no ${property}`);
    return (
      this.find(property) ?? this.refuse(`refers to ${property} ${quote(id)}, which no file has`, property)
    );
  }

  /** The objects of a class whose `property` refers to this one, in the order of their mRIDs. */
  referrers(kind: string, property: string): CimObject[] {
    return this.model.index(kind, property).get(this.id) ?? [];
  }

  /** At the file and line that give `property`, or else at those that define the object. */
  refuse(cause: string, property?: string): never {
    const { source, line } = (property && this.statementOf(property)) || this.statements[0];
    throw new InputError({ file: source.file, line, message: `${this.label} ${cause}` });
  }

  private statementOf(property: string): Statement | undefined {
    for (let index = this.statements.length - 1; index >= 0; index--)
      if (this.statements[index].values.has(property)) return this.statements[index];
  }
}

/** The objects of all files of a model. Lists are in the order of the mRIDs, and so independent of the files'. */
export class CimModel {
  readonly byId = new Map<string, CimObject>();
  readonly sources: Source[] = [];
  private byKind?: Map<string, CimObject[]>;
  private readonly indices = new Map<string, Map<string, Index>>();

  add(description: Description, source: Source): void {
    const statement = Object.assign(description, { source });
    const known = this.byId.get(description.id);
    if (known) {
      // Files without a header come in any order.
      if (statement.defines && !known.statements[0].defines) known.statements.unshift(statement);
      else known.statements.push(statement);
      return;
    }
    const object = new CimObject(statement, this);
    const { maxObjects } = GRID_SETTINGS.cgmes;
    if (this.byId.size === maxObjects) object.refuse(`is past the limit of ${maxObjects} objects`);
    this.byId.set(object.id, object);
  }

  get kinds(): string[] {
    return [...this.grouped().keys()];
  }

  private grouped(): Map<string, CimObject[]> {
    if (this.byKind) return this.byKind;
    this.byKind = new Map();
    for (const object of this.byId.values()) append(this.byKind, object.kind, object);
    for (const objects of this.byKind.values()) objects.sort(byMrid);
    return this.byKind;
  }

  all(...kinds: string[]): CimObject[] {
    if (kinds.length === 1) return this.grouped().get(kinds[0])?.slice() ?? [];
    return kinds.flatMap((kind) => this.grouped().get(kind) ?? []).sort(byMrid);
  }

  /** The objects of a class, by the id that `property` refers to. */
  index(kind: string, property: string): Index {
    let index = this.indices.get(kind)?.get(property);
    if (!index) {
      index = new Map();
      for (const object of this.all(kind)) append(index, object.text(property), object);
      this.indices.set(kind, (this.indices.get(kind) ?? new Map()).set(property, index));
    }
    return index;
  }
}
