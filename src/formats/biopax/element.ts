const LINKS = [
  'entityReference',
  'memberEntityReference',
  'component',
  'memberPhysicalEntity',
  'participant',
  'left',
  'right',
  'template',
  'product',
  'controller',
  'cofactor',
  'controlled',
  'stepProcess',
  'stepConversion',
  'cellularLocation',
  'feature',
  'modificationType',
  'featureLocation',
  'sequenceIntervalBegin',
  'sequenceIntervalEnd',
  'evidence',
  'experimentalForm',
  'experimentalFormDescription',
  'xref',
] as const;
const TEXTS = [
  'name',
  'displayName',
  'standardName',
  'comment',
  'term',
  'db',
  'id',
  'sequencePosition',
  'conversionDirection',
  'catalysisDirection',
  'stepDirection',
] as const;

export type LinkProperty = (typeof LINKS)[number];
export type TextProperty = (typeof TEXTS)[number];

/** Maps the name of each property that is kept to one shared string, which is quick to compare. */
export const LINK_NAMES: ReadonlyMap<string, LinkProperty> = new Map(
  LINKS.map((name) => [name, name]),
);
export const TEXT_NAMES: ReadonlyMap<string, TextProperty> = new Map(
  TEXTS.map((name) => [name, name]),
);

const NONE: readonly never[] = [];
let searches = 0;

/** One value of a property. A chain of these is far smaller than an array that has grown. */
interface Value {
  property: LinkProperty | TextProperty;
  value: Element | string;
  earlier: Value | undefined;
}

/** An object of the file, as it was written. */
export class Element {
  /** Its class; empty while it has only been referred to. */
  kind = '';
  /** Its index in the model's list of objects of this kind, or −1. */
  index = -1;
  /** The number of the last call of `links` that found it. This drops repeats without making a set. */
  private foundIn = 0;
  private latest: Value | undefined = undefined;

  constructor(
    private readonly base: string,
    readonly id: string,
  ) {}

  get uri(): string {
    return this.base + this.id;
  }

  /** The end of its URI, which serves as a label if it has no name. */
  get shortId(): string {
    const { id } = this;
    return id.slice(Math.max(id.lastIndexOf('#'), id.lastIndexOf('/')) + 1) || id || 'unnamed';
  }

  add(property: LinkProperty | TextProperty, value: Element | string): void {
    this.latest = { property, value, earlier: this.latest };
  }

  /** The distinct values of a property that are of one of the classes. */
  links(property: LinkProperty, kinds: ReadonlySet<string>): readonly Element[] {
    let found: Element[] | undefined;
    const search = ++searches;
    for (let at = this.latest; at; at = at.earlier) {
      if (at.property !== property) continue;
      const value = at.value as Element;
      if (value.foundIn === search || !kinds.has(value.kind)) continue;
      value.foundIn = search;
      if (found) found.push(value);
      else found = [value];
    }
    return found?.reverse() ?? NONE;
  }

  /** Of several values where one is allowed, the last counts. */
  link(property: LinkProperty, kinds: ReadonlySet<string>): Element | undefined {
    for (let at = this.latest; at; at = at.earlier) {
      if (at.property === property && kinds.has((at.value as Element).kind))
        return at.value as Element;
    }
    return undefined;
  }

  texts(property: TextProperty): readonly string[] {
    let found: string[] | undefined;
    for (let at = this.latest; at; at = at.earlier) {
      if (at.property === property) (found ??= []).push(at.value as string);
    }
    return found?.reverse() ?? NONE;
  }

  text(property: TextProperty): string | undefined {
    let at = this.latest;
    while (at && at.property !== property) at = at.earlier;
    return at?.value as string | undefined;
  }

  /** The first of `names`. */
  get name(): string | undefined {
    return this.text('displayName') ?? this.text('standardName') ?? this.texts('name')[0];
  }

  /** The display name, the standard name and the others, in that order. */
  get names(): string[] {
    return this.texts('displayName').concat(this.texts('standardName'), this.texts('name'));
  }
}
