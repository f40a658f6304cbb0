import { LINK_NAMES, type LinkProperty, TEXT_NAMES, type TextProperty } from './element';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const BIOPAX = /biopax-level(\d)\.owl#?$/;

/** What the name of a tag stands for. */
export interface Term {
  /** The level of BioPAX that it belongs to, or 0. */
  level: number;
  local: string;
  link: LinkProperty | undefined;
  text: TextProperty | undefined;
  /** Stoichiometry is a third of some files, and no rule uses it. */
  isSkipped: boolean;
  /** Classes begin with a capital, and properties do not. */
  isClass: boolean;
  /** Ontology editors write an object as `owl:NamedIndividual`, with its class inside. */
  isIndividual: boolean;
}

/** The prefixes in force. Resolving each name once is much quicker than the parser's own way. */
export class Namespaces {
  /** The names of RDF's own attributes and elements, with the prefix that the file gives them. */
  readonly id: string;
  readonly about: string;
  readonly resource: string;
  readonly nodeId: string;
  readonly parseType: string;
  readonly type: string;
  readonly description: string;
  private readonly terms = new Map<string, Term>();

  constructor(private readonly uris: ReadonlyMap<string, string> = new Map()) {
    const rdf = [...uris].findLast(([prefix, uri]) => prefix && uri === RDF)?.[0] ?? 'rdf';
    this.id = `${rdf}:ID`;
    this.about = `${rdf}:about`;
    this.resource = `${rdf}:resource`;
    this.nodeId = `${rdf}:nodeID`;
    this.parseType = `${rdf}:parseType`;
    this.type = `${rdf}:type`;
    this.description = `${rdf}:Description`;
  }

  /** These prefixes, together with those that a tag declares. */
  within(attributes: Record<string, string>): Namespaces {
    const declared = Object.entries(attributes)
      .filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'))
      .map(([name, uri]) => [name.slice('xmlns:'.length), uri] as const)
      .filter(([prefix, uri]) => this.uris.has(prefix) || uri === RDF || BIOPAX.test(uri));
    return declared.length > 0 ? new Namespaces(new Map([...this.uris, ...declared])) : this;
  }

  get levels(): number[] {
    return [...this.uris.values()].map(levelOf);
  }

  term(name: string): Term {
    let term = this.terms.get(name);
    if (!term) {
      const colon = name.indexOf(':');
      const level = levelOf(this.uris.get(name.slice(0, Math.max(0, colon))) ?? '');
      const local = name.slice(colon + 1);
      term = {
        level,
        local,
        link: LINK_NAMES.get(local),
        text: TEXT_NAMES.get(local),
        isSkipped: local.endsWith('Stoichiometry'),
        isClass: /^[A-Z]/.test(local),
        isIndividual: local === 'NamedIndividual' || local === 'Thing',
      };
      this.terms.set(name, term);
    }
    return term;
  }
}

function levelOf(uri: string): number {
  return Number(BIOPAX.exec(uri)?.[1] ?? 0);
}
