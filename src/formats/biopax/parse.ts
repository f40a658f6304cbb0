import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { ReadError } from '../../core/errors';
import { printable } from '../../core/wording';
import { errorAt } from '../errors';
import { LIMITS } from '../limits';
import { SEQUENCE_REFERENCES } from './classes';
import { Element, type TextProperty } from './element';
import { Namespaces, type Term } from './namespaces';

const DEEPEST = 256;
/** Of comments, which make up much of a file, only the gene names from UniProt are kept. */
const GENE_NAMES = /GENE SYNONYMS:([^:]{1,400}?)\.(?: |$)/;
const UNTIDY = /^\s|\s$|\s\s|[\t\n\r]/;

export interface Parsed {
  /** In the order of the file. */
  elements: Element[];
  /** Those that are referred to and never declared. */
  missing: Element[];
  /** Those that are declared more than once. */
  repeated: Element[];
}

/** A slice of a string keeps the whole chunk that it was cut from in memory. A copy does not. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i;

function resolved(reference: string, base: string): string {
  if (ABSOLUTE.test(reference) || !URL.canParse(reference, base)) return reference;
  return new URL(reference, base).href;
}

/** Collects the objects of an RDF/XML document as its text streams by. */
class Collector {
  private readonly parser = new SaxesParser();
  private readonly elements: Element[] = [];
  private readonly repeated: Element[] = [];
  /** Objects given without a class, some of which are not BioPAX's, such as the ontology's header. */
  private readonly described = new Set<Element>();
  /** URIs that start with the base are keyed by the rest, which saves joining and hashing long strings. */
  private readonly local = new Map<string, Element>();
  private readonly foreign = new Map<string, Element>();
  /** What the URIs in `local` start with. */
  private base = '';

  // These are indexed by depth. Each open element is either an object or a property.
  private depth = 0;
  private readonly objects: (Element | undefined)[] = [undefined];
  private readonly properties: (Term | undefined)[] = [undefined];
  private readonly scopes = [new Namespaces()];
  private readonly bases = [''];
  private unnamed = 0;

  private textProperty: TextProperty | undefined;
  private text = '';
  private declaresPrefix = false;
  private usesEntity = false;
  private hasLevel3 = false;
  private lastTagAt = 0;
  private written = 0;

  constructor() {
    const { parser } = this;
    const addText = (text: string): void => {
      if (this.textProperty) this.text += text;
    };
    parser.on('opentag', (tag) => this.open(tag));
    parser.on('closetag', () => this.close());
    parser.on('text', (text) => {
      if (this.usesEntity) this.refuseEntity();
      addText(text);
    });
    parser.on('cdata', addText);
    parser.on('error', ({ message }) => this.fail(message.replace(/^\d+:\d+: /, '')));
    parser.on('attribute', ({ name }) => {
      if (name[0] === 'x' && name.startsWith('xmlns')) this.declaresPrefix = true;
      // Ontology editors write `&xsd;string`, and a datatype changes nothing.
      if (this.usesEntity && name.endsWith(':datatype')) this.usesEntity = false;
      else if (this.usesEntity) this.refuseEntity();
    });
  }

  write(text: string): void {
    this.parser.write(text);
    this.written += text.length;
    if (this.written - this.lastTagAt > LIMITS.lineBytes) this.refuseLongText();
  }

  end(): Parsed {
    if (this.depth > 0 || this.scopes.length === 1) {
      const fault = this.written === 0 ? 'it is empty' : 'the file is cut off before its end';
      throw errorAt(this.parser.line, `${fault}. Download or export it again.`);
    }
    this.parser.close();
    if (!this.hasLevel3) {
      throw new ReadError('it is XML, but not BioPAX Level 3. Export the pathway in that format.');
    }
    const missing: Element[] = [];
    for (const known of [this.local, this.foreign]) {
      for (const element of known.values())
        if (!element.kind && !this.described.has(element)) missing.push(element);
    }
    return { elements: this.elements, missing, repeated: this.repeated };
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    this.checkText();
    const depth = ++this.depth;
    if (depth > DEEPEST) {
      throw errorAt(this.parser.line, `it nests deeper than the limit of ${DEEPEST} levels.`);
    }
    let scope = this.scopes[depth - 1];
    if (this.declaresPrefix) {
      scope = scope.within(attributes);
      this.declaresPrefix = false;
      this.hasLevel3 ||= scope.levels.includes(3);
    }
    const base = attributes['xml:base'];
    this.bases[depth] =
      base === undefined ? this.bases[depth - 1] : detached(resolved(base, this.bases[depth - 1]));
    if (depth === 1) this.base = this.bases[depth];
    this.scopes[depth] = scope;
    this.objects[depth] = this.properties[depth] = this.textProperty = undefined;

    const term = scope.term(name);
    const owner = this.objects[depth - 1];
    if (term.level === 0) {
      if (owner && name === scope.type) this.classify(owner, attributes[scope.resource]);
      else if (!owner && (name === scope.description || term.isIndividual))
        this.openObject('', attributes, scope);
      return;
    }
    if (term.level !== 3) throw otherLevel(term.level);
    if (term.isSkipped) return;
    // The properties of a skipped object have no owner either, but may hold objects of their own.
    if (!owner) return term.isClass ? this.openObject(term.local, attributes, scope) : undefined;

    this.properties[depth] = term;
    const resource = attributes[scope.resource];
    const node = resource === undefined ? attributes[scope.nodeId] : undefined;
    if (resource !== undefined || node !== undefined) {
      const value = resource === undefined ? this.blankNode(node) : this.elementAt(resource);
      if (term.link) owner.add(term.link, value);
    } else if (attributes[scope.parseType] === 'Resource') {
      // The property's element stands for its value too, and holds that object's properties.
      const value = (this.objects[depth] = this.blankNode());
      if (term.link) owner.add(term.link, value);
    } else if (term.text !== 'comment' || !owner.kind || SEQUENCE_REFERENCES.has(owner.kind)) {
      this.textProperty = term.text;
      this.text = '';
    }
  }

  /** `kind` is empty where the class follows as an `rdf:type`. */
  private openObject(kind: string, attributes: Record<string, string>, scope: Namespaces): void {
    const id = attributes[scope.id];
    const about = id === undefined ? attributes[scope.about] : `#${id}`;
    const element =
      about === undefined ? this.blankNode(attributes[scope.nodeId]) : this.elementAt(about);
    if (kind && element.kind) this.repeated.push(element);
    else if (kind) this.declare(element, kind);
    else {
      this.described.add(element);
      this.classify(element, attributes[scope.type]);
    }
    this.objects[this.depth] = element;
    // RDF/XML may give a text property as an attribute of its object.
    for (const name in attributes) {
      const { level, text } = scope.term(name);
      if (level === 3 && text && text !== 'comment') element.add(text, detached(attributes[name]));
    }
    const link = this.properties[this.depth - 1]?.link;
    if (link) this.objects[this.depth - 2]!.add(link, element);
  }

  private declare(element: Element, kind: string): void {
    element.kind = kind;
    this.elements.push(element);
  }

  private classify(element: Element, type = ''): void {
    const [, level, kind] = /biopax-level(\d)\.owl#(\w+)$/.exec(type) ?? [];
    if (!kind || element.kind) return;
    if (level !== '3') throw otherLevel(Number(level));
    this.hasLevel3 = true;
    this.declare(element, detached(kind));
  }

  /** An object that has no URI. Without an id either, nothing else can refer to it. */
  private blankNode(id = ` ${++this.unnamed}`): Element {
    return this.elementIn(this.foreign, `_:${id}`);
  }

  private close(): void {
    this.checkText();
    const owner = this.objects[--this.depth];
    const property = this.textProperty;
    if (!property) return;
    this.textProperty = undefined;
    let { text } = this;
    if (UNTIDY.test(text)) text = text.replace(/[ \t\n\r]+/g, ' ').trim();
    if (property === 'comment') text = GENE_NAMES.exec(text)?.[1] ?? '';
    if (text) owner!.add(property, detached(text));
  }

  private elementAt(reference: string): Element {
    const base = this.bases[this.depth];
    let uri = reference;
    if (base !== this.bases[1]) uri = resolved(reference, base);
    else if (reference[0] === '#') return this.elementIn(this.local, reference.slice(1));
    else if (!ABSOLUTE.test(reference)) {
      // Paxtools appends a relative reference to a base that ends in #, as RDF does only after /.
      if (/(^|[#/])$/.test(base) && !/^\.{0,2}\//.test(reference))
        return this.elementIn(this.local, reference);
      uri = resolved(reference, base);
    }
    if (!uri.startsWith(this.base)) return this.elementIn(this.foreign, uri);
    return this.elementIn(this.local, uri.slice(this.base.length).replace(/^#/, ''));
  }

  private elementIn(known: Map<string, Element>, key: string): Element {
    let element = known.get(key);
    if (!element) {
      element = new Element(known === this.local ? this.base : '', detached(key));
      known.set(element.id, element);
    }
    return element;
  }

  /** Refuses the text since the last tag if it is past the limit. */
  private checkText(): void {
    const { position } = this.parser;
    if (position - this.lastTagAt > LIMITS.lineBytes) this.refuseLongText();
    this.lastTagAt = position;
  }

  private refuseLongText(): never {
    throw errorAt(this.parser.line, 'a text is longer than the limit of 16 MiB.');
  }

  private refuseEntity(): never {
    throw errorAt(
      this.parser.line,
      'it uses an XML entity of its own (&name;), and those are never expanded. Write the text out in full.',
    );
  }

  private fail(fault: string): void {
    if (fault.startsWith('undefined entity')) this.usesEntity = true;
    // Blank lines above the declaration do no harm.
    else if (!/XML declaration must be at the start/.test(fault)) {
      throw errorAt(
        this.parser.line,
        `the XML is malformed: ${printable(fault.slice(0, 120))} Mend it there, or export the file again.`,
      );
    }
  }
}

function otherLevel(level: number): ReadError {
  return new ReadError(
    `it is BioPAX Level ${level}, and Gingham reads Level 3. Download the pathway as Level 3, ` +
      'or convert it with Paxtools (toLevel3).',
  );
}

export async function parse(texts: AsyncIterable<string>): Promise<Parsed> {
  const collector = new Collector();
  for await (const text of texts) collector.write(text);
  return collector.end();
}
