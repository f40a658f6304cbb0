import { OptionError } from '../../core/errors';
import { quoted } from '../../core/wording';
import type { AttachmentRole } from '../../graph/network';
import { mayBeParts } from '../columnar/parts';
import type { NamedBlob } from '../open';
import { isRetrieved } from '../retrieved';
import { type FileShape, fileShapeOf } from './recognise';
import type { ByRole } from './roles';

export interface Sorted<File> {
  /** Networks, and tables of node attributes. */
  others: File[];
  tables: ByRole<File>;
  /** An expression matrix that came with no gene sets, and so may be meant as node attributes. */
  nodes?: File;
}

/** What is there already: a network, and tables. */
interface Known {
  hasNetwork: boolean;
  roles: AttachmentRole[];
}

/** Fewer columns of numbers than this, beside a network alone, are attributes of its nodes. */
const LEAST_CONDITIONS = 6;
const MOST_ATTRIBUTES = 200;

/**
 * Works out which file is which. Beside an expression matrix or biclusters, sets of genes are
 * biclusters or categories, also in a form that a network could have. Otherwise they are gene sets.
 */
export async function sortFiles<File>(
  files: File[],
  contentOf: (file: File) => NamedBlob | Promise<NamedBlob>,
  known: Known,
): Promise<Sorted<File>> {
  const looks = new Map<File, FileShape>();
  const names = new Map<File, string>();
  const contents: NamedBlob[] = [];
  for (const file of files) contents.push(await contentOf(file));
  // One part of a table must not be taken for a table of its own.
  const parts = (await mayBeParts(contents))
    ? (await (await import('../columnar/open')).partedTablesAmong(contents)).flat()
    : [];
  for (const [at, file] of files.entries()) {
    const content = contents[at];
    const isNetwork = parts.includes(content) || (await isRetrieved(content.blob));
    names.set(file, quoted(content.name));
    looks.set(file, isNetwork ? { kind: 'other' } : await fileShapeOf(content));
  }
  const geneSets = geneSetsAmong(looks, known);
  if (geneSets.length > 1) throw bothLookLike('gene sets', names, geneSets);
  const rest = files.filter((file) => file !== geneSets[0]);
  const sorted = sortStudy(rest, looks, names, known);
  return geneSets.length > 0
    ? { ...sorted, tables: { ...sorted.tables, geneSets: geneSets[0] } }
    : sorted;
}

function bothLookLike<File>(what: string, names: Map<File, string>, files: File[]): OptionError {
  const [one, other] = files.map((file) => names.get(file));
  return new OptionError(`${one} and ${other} both look like ${what}. Open one of them at a time.`);
}

/** Takes the collections for gene sets where there is a network, and otherwise one for the network. */
function geneSetsAmong<File>(looks: Map<File, FileShape>, known: Known): File[] {
  const all = [...looks.values()];
  const hasSets = all.some(
    (look) => look.kind === 'sets' && (look.isSure || look.role === 'biclusters'),
  );
  const isStudy =
    known.roles.some((role) => role === 'expression' || role === 'biclusters') ||
    all.some((look) =>
      look.kind === 'expression'
        ? hasSets || look.conditions >= LEAST_CONDITIONS
        : look.kind === 'sets' && look.isSure && !look.collection,
    );
  if (isStudy) return [];
  const collections = [...looks.keys()].filter((file) => looks.get(file)!.collection);
  const ofKind = (kind: FileShape['collection']): File[] =>
    collections.filter((file) => looks.get(file)!.collection === kind);
  const annotations = ofKind('annotations');
  const terms = [...ofKind('terms'), ...annotations];
  const hasNetwork = known.hasNetwork || collections.length < looks.size;
  // None of them is biclusters or categories now.
  for (const file of collections) looks.set(file, { kind: 'other' });
  if (!known.hasNetwork && known.roles.includes('geneSets')) return [];
  if (hasNetwork) return terms.length > 0 ? terms : collections;
  return terms.length < collections.length ? terms : annotations;
}

function sortStudy<File>(
  files: File[],
  looks: Map<File, FileShape>,
  names: Map<File, string>,
  known: Known,
): Sorted<File> {
  const those = (holds: (look: FileShape) => boolean): File[] =>
    files.filter((file) => holds(looks.get(file)!));
  const sure = those((look) => look.kind === 'sets' && look.isSure);
  let unsure = those((look) => look.kind === 'sets' && !look.isSure);
  const hasPlainBiclusters =
    unsure.some((file) => roleOf(looks.get(file)!) === 'biclusters') &&
    those(({ kind }) => kind === 'expression').length > 0;
  const hasSets = sure.length > 0 || hasPlainBiclusters || known.roles.includes('biclusters');
  let matrices = those(
    (look) => look.kind === 'expression' && (hasSets || look.conditions >= LEAST_CONDITIONS),
  );
  if (!hasSets && matrices.length === 0 && !known.roles.includes('expression')) unsure = [];
  const hasNetwork =
    known.hasNetwork || sure.length + unsure.length + matrices.length < files.length;
  if (!hasNetwork) {
    // Regulators and their targets look just like categories and their genes.
    const network = unsure.find((file) => roleOf(looks.get(file)!) !== 'biclusters');
    unsure = unsure.filter((file) => file !== network);
    if (!network && !hasSets && unsure.length === 0) matrices = [];
  }
  const isAlone = !hasSets && unsure.length === 0;
  if (isAlone && matrices.length > 1) matrices = [];

  const tables: ByRole<File> = {};
  const give = (role: AttachmentRole, file: File): void => {
    // Beside a table that was named outright, this one is a network or describes nodes.
    if (!known.hasNetwork && known.roles.includes(role)) return;
    const other = tables[role];
    if (other) throw bothLookLike(role, names, [other, file]);
    tables[role] = file;
  };
  for (const file of matrices) give('expression', file);
  const sets = [...sure, ...unsure].map((file) => ({ file, role: roleOf(looks.get(file)!) }));
  for (const { file, role } of sets) if (role) give(role, file);
  for (const { file, role } of sets)
    if (!role) give(tables.biclusters ? 'categories' : 'biclusters', file);

  const matrix = looks.get(matrices[0]);
  const isAttributes =
    isAlone && matrix?.kind === 'expression' && matrix.conditions <= MOST_ATTRIBUTES;
  const others = files.filter((file) => !Object.values(tables).includes(file));
  return {
    others,
    tables,
    nodes: isAttributes ? tables.expression : undefined,
  };
}

function roleOf(look: FileShape): AttachmentRole | undefined {
  return look.kind === 'sets' ? look.role : undefined;
}
