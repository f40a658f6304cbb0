import { XREFS } from './classes';
import type { Element } from './element';

/** What a file tells about one molecule. */
export interface Description {
  label: string;
  synonyms: string[];
  /** As `database:id`. The one that best tells the molecule from others comes first. */
  identifiers: string[];
  related: string[];
  /** False where the label had to be made from an identifier. */
  isNamed: boolean;
}

const DATABASES: [RegExp, string][] = [
  [/^(uniprot|swiss-?prot|trembl)/i, 'UniProt'],
  [/^(entrez|ncbi)[ _-]?gene/i, 'NCBI Gene'],
  [/^hgnc[ ._-]symbol$/i, 'HGNC Symbol'],
  [/^hgnc$/i, 'HGNC'],
  [/^ensembl$/i, 'Ensembl'],
  [/^refseq$/i, 'RefSeq'],
];
const SYMBOL_XREF = /^(?:[^:]*(?:symbol|gene name):(.+)|HGNC:(\D.*))$/i;
const RESOLVABLE_URI =
  /^(?:https?:\/\/(?:identifiers\.org|bioregistry\.io)\/|urn:miriam:)([^/:]+)[/:](.+)$/;
/** Reactome's `UniProt:Q5TKA1 LIN9`. */
const ID_AND_SYMBOL = /^[A-Za-z]+:[\w.-]+ (\S.*)$/;
const BARE_ID = /^[A-Za-z]+:[\w.-]+$/;
/** UniProt's `BRCA1_HUMAN`, whose first half is often not the gene's symbol. */
const ENTRY_NAME = /^([A-Z\d]{1,10})_[A-Z\d]{3,5}$/;
const SYMBOL = /^(?:[A-Z][A-Z\d]{1,9}(?:-[A-Z\d]{1,4})?|C\d+orf\d+)$/;

function identifierOf(database: string, id: string): string {
  const name = DATABASES.find(([pattern]) => pattern.test(database))?.[1] ?? database;
  return id.toLowerCase().startsWith(`${name.toLowerCase()}:`)
    ? name + id.slice(name.length)
    : `${name}:${id}`;
}

function crossReferences(element: Element): Pick<Description, 'identifiers' | 'related'> {
  const identifiers = new Set<string>();
  const related = new Set<string>();
  const inUri = RESOLVABLE_URI.exec(element.uri);
  if (inUri) identifiers.add(identifierOf(inUri[1], inUri[2]));
  for (const xref of element.links('xref', XREFS)) {
    const [database, id] = [xref.text('db'), xref.text('id')];
    if (!database || !id || /^(null|none|unknown|n\/?a|-|\?)$/i.test(id)) continue;
    (xref.kind === 'UnificationXref' ? identifiers : related).add(identifierOf(database, id));
  }
  const isUniprot = (identifier: string): number => Number(identifier.startsWith('UniProt:'));
  return {
    identifiers: [...identifiers].sort((a, b) => isUniprot(b) - isUniprot(a)),
    related: [...related],
  };
}

/** Pathway Commons lists the symbol and then its aliases, or a space and the aliases alone. */
function geneNames(element: Element): string[] {
  return element.text('comment')?.split(' ') ?? [];
}

/** The gene symbol, if the file marks one of the names as such. */
function statedSymbol(element: Element, names: string[], xrefs: string[]): string | undefined {
  const symbols = new Set<string>();
  for (const xref of xrefs) {
    const match = SYMBOL_XREF.exec(xref);
    if (match) symbols.add(match[1] ?? match[2]);
  }
  if (symbols.size === 1) return [...symbols][0];
  const named = names.find((name) => ID_AND_SYMBOL.test(name));
  return (
    (named && ID_AND_SYMBOL.exec(named)![1]) ??
    names.find((name) => symbols.has(name)) ??
    (geneNames(element)[0] || undefined)
  );
}

function shortest(names: string[]): string | undefined {
  return names.length > 0 ? names.reduce((a, b) => (b.length < a.length ? b : a)) : undefined;
}

function bestName(element: Element, names: string[], stateNames: string[]): string | undefined {
  const isPlain = (name: string): boolean =>
    !ENTRY_NAME.test(name) && !BARE_ID.test(name) && !name.endsWith('...');
  const shown = element.text('displayName');
  if (shown && isPlain(shown)) return shown;
  const own = names.filter(isPlain);
  const ofStates = stateNames.filter(isPlain);
  const stem = shown && ENTRY_NAME.exec(shown)?.[1];
  const aliases = geneNames(element);
  const symbols = own.filter((name) => SYMBOL.test(name) && !aliases.includes(name));
  return (
    symbols.find((name) => ofStates.includes(name)) ??
    symbols.find((name) => name === stem) ??
    shortest(ofStates.filter((name) => SYMBOL.test(name))) ??
    symbols[0] ??
    shortest([...own.slice(0, 1), ...ofStates]) ??
    names[0]
  );
}

/** `states` are the entities of this reference, which often have the better name. */
export function describeMolecule(element: Element, states: Element[]): Description {
  const { identifiers, related } = crossReferences(element);
  const { names } = element;
  const stateNames = states.map((state) => state.name).filter((name) => name !== undefined);
  const name =
    statedSymbol(element, names, [...identifiers, ...related]) ??
    bestName(element, names, stateNames);
  const label = name ?? identifiers[0] ?? element.shortId;
  const synonyms = new Set([
    ...names.map((other) => ID_AND_SYMBOL.exec(other)?.[1] ?? other),
    ...geneNames(element).filter(Boolean),
    ...stateNames,
  ]);
  synonyms.delete(label);
  return { label, synonyms: [...synonyms], identifiers, related, isNamed: name !== undefined };
}
