import { counted, quoted } from '../core/wording';
import type { RelationList } from '../graph/relation-list';
import { knownTypeOf, UNTYPED } from '../graph/vocabulary';
import { arrowOf, isArrow } from './arrows';
import type { Draft } from './draft';
import { isMissing } from './numbers';
import { parseSigns, signOf } from './signs';

// Rows that do not run from their first name to their second: backwards, both ways, or neither.

function exampleOf(draft: Draft, row: number, between: string): string {
  const { sources, targets } = draft.relations;
  const names = draft.labels ?? draft.names.values;
  return `${quoted(names[sources[row]])} ${between} ${quoted(names[targets[row]])}`;
}

function addOpposite(draft: Draft, row: number, type = draft.relations.types[row]): void {
  const { sources, targets, weights } = draft.relations;
  if (sources[row] !== targets[row]) draft.relate(targets[row], type, sources[row], weights?.[row]);
}

/** A type is directed or not as a whole, so its undirected rows become one relation each way. */
export function addOpposites(draft: Draft, rows: number[]): void {
  if (rows.length === 0) return;
  for (const row of rows) addOpposite(draft, row);
  draft.report.notice(
    `Read ${counted(rows.length, 'undirected edge')} among directed ones of the same type as running both ways, such as ${exampleOf(draft, rows[0], 'and')}.`,
  );
}

/** Applies what a table's column of directions says. `rows` are those that have no direction. */
export function settleUndirectedRows(draft: Draft, rows: number[]): void {
  if (rows.length === 0) return;
  const { relations, types, typeDirections } = draft;
  // Beside signs, a row with neither a sign nor a direction is a plain link, not an unknown regulation.
  const hasSigns = types.values.some(signOf);
  const isUnsigned = types.values.map((name) => hasSigns && (!name || signOf(name) === 'unknown'));
  const isUndirected = new Uint8Array(relations.length);
  for (const row of rows) {
    isUndirected[row] = 1;
    if (isUnsigned[relations.types[row]]) relations.types[row] = types.idOf(UNTYPED);
  }
  const hasDirected = new Uint8Array(types.values.length);
  isUndirected.forEach((is, row) => is || (hasDirected[relations.types[row]] = 1));
  hasDirected.forEach((has, type) => has || typeDirections.set(type, false));
  addOpposites(
    draft,
    rows.filter((row) => hasDirected[relations.types[row]]),
  );
}

const PASSIVE = /^(?:(?:is|are)[ _-])?(.*?)(ed|bound)[ _-]?by$/i;

/** `activated by` as `activates`, in the spelling that other rows of the file use if there is one. */
function activeVoiceOf(spelling: string, spellings: Set<string>): string | undefined {
  const [, stem, ending] = PASSIVE.exec(spelling) ?? [];
  if (stem === undefined || knownTypeOf(spelling)) return undefined;
  if (ending.toLowerCase() === 'bound') return `${stem}binds`;
  const used = ['es', 's', 'e', ''].map((end) => stem + end).find((verb) => spellings.has(verb));
  if (used) return used;
  if (/(at|ot|[csvzg]|[ui]r|bl)$/i.test(stem)) return `${stem}es`;
  return `${stem.replace(/i$/i, 'ie').replace(/(ol)l$/i, '$1')}s`;
}

const POINTS_TO = 'points to';

/** What a type that points backwards, or both ways, stands for. */
interface Rewrite {
  forward?: string;
  backward?: string;
}

/** Reverses the rows whose type is a passive verb or an arrow to the left. */
export function turnBackwardRows(draft: Draft, signs: string | undefined): void {
  const { relations, types, typeDirections, report } = draft;
  const chosen = parseSigns(signs);
  const spellings = new Set(types.values);
  // Among arrows, a dash is a line without a head, and not a minus.
  const isOfArrows =
    types.values.some(isArrow) &&
    types.values.every(
      (name) => isArrow(name) || isMissing(name) || /^(--|-{3}|o-[o>])$/.test(name),
    );
  // Causal graphs and diagrams draw every link as `-->`. It means activation only beside a `--|`.
  const isUnsigned =
    isOfArrows && spellings.has('-->') && !types.values.some((name) => /\||⊣|⊢|^->$/.test(name));
  const rewrites = types.values.map((spelling): Rewrite | undefined => {
    if (chosen.has(spelling.toLowerCase())) return undefined;
    if (isOfArrows && /^(-+|o-o)$/.test(spelling)) return { forward: UNTYPED };
    const arrow = arrowOf(spelling);
    if (arrow && isUnsigned)
      return { forward: arrow.forward && POINTS_TO, backward: arrow.backward && POINTS_TO };
    if (arrow) return arrow.forward === spelling ? undefined : arrow;
    const active = activeVoiceOf(spelling, spellings);
    return active ? { [draft.hasOrientedRows ? 'forward' : 'backward']: active } : undefined;
  });
  if (!rewrites.some(Boolean)) return;

  const original = types.values.slice();
  const ids = rewrites.map((rewrite) =>
    [rewrite?.forward, rewrite?.backward].map((name) => (name ? types.idOf(name) : -1)),
  );
  const turned = { count: 0, spelling: '', example: '' };
  for (let row = 0, { length } = relations; row < length; row++) {
    const type = relations.types[row];
    if (!rewrites[type]) continue;
    const [forward, backward] = ids[type];
    relations.types[row] = forward < 0 ? backward : forward;
    if (backward < 0) continue;
    if (turned.count++ === 0) {
      turned.spelling = original[type];
      turned.example = exampleOf(draft, row, original[type]);
    }
    const { sources, targets } = relations;
    if (forward >= 0) addOpposite(draft, row, backward);
    else [sources[row], targets[row]] = [targets[row], sources[row]];
  }
  rewrites.forEach((rewrite, type) => {
    if (!rewrite) return;
    // No row has the old spelling any more, so it must not be reported as a type.
    types.values[type] = (rewrite.forward ?? rewrite.backward)!;
    for (const id of [type, ...ids[type]])
      if (id >= 0) typeDirections.set(id, rewrite.forward !== UNTYPED);
  });
  if (turned.count === 0) return;
  report.notice(
    `Read ${counted(turned.count, 'row')} from the second name to the first, as the type says, such as ${turned.example}.`,
  );
}

/** A sum over relations that is 0 if each has an equal one the other way. */
export class Asymmetry {
  private pairs = 0;
  private balance = 0;
  private ofPattern = 0;
  private ofWeights = 0;

  /** Adds the relations from `from` on, or with the sign −1 takes them off. */
  add(
    { sources, targets, types, weights, length }: RelationList,
    from: number,
    sign: number,
  ): void {
    // Each relation adds its hash if it runs upward and subtracts it if not, so equal pairs cancel out.
    const rounded = new Float32Array(1);
    const bits = new Int32Array(rounded.buffer);
    let [ofPattern, ofWeights, balance, pairs] = [0, 0, 0, 0];
    for (let at = from; at < length; at++) {
      const source = sources[at];
      const target = targets[at];
      if (source === target) continue;
      const side = source < target ? sign : -sign;
      rounded[0] = weights ? weights[at] || 0 : 0;
      const hash = mixed(
        source < target ? mixed(source, target) : mixed(target, source),
        types[at],
      );
      ofPattern = (ofPattern + Math.imul(side, hash)) | 0;
      ofWeights = (ofWeights + Math.imul(side, mixed(hash, bits[0]))) | 0;
      balance += side;
      pairs += sign;
    }
    this.ofPattern = (this.ofPattern + ofPattern) | 0;
    this.ofWeights = (this.ofWeights + ofWeights) | 0;
    this.balance += balance;
    this.pairs += pairs;
  }

  isNone(countsWeights: boolean): boolean {
    const hashes = countsWeights ? this.ofWeights : this.ofPattern;
    return this.pairs > 0 && this.balance === 0 && hashes === 0;
  }
}

/** Makes the relations undirected if each has an equal one the other way. */
export function foldIfSymmetric(draft: Draft): void {
  const asymmetry = new Asymmetry();
  asymmetry.add(draft.relations, 0, 1);
  if (asymmetry.isNone(true)) foldSymmetric(draft);
}

/** Makes the relations of a symmetric matrix undirected. */
export function foldSymmetric(draft: Draft): void {
  const { relations, types, typeDirections, report } = draft;
  const { sources, targets } = relations;
  relations.retain((at) => sources[at] <= targets[at]);
  types.values.forEach((_, type) => typeDirections.set(type, false));
  draft.directed = false;
  report.notice('The matrix is symmetric, so its relations have no direction.', {
    label: 'Read as directed',
    options: { directed: true },
  });
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(Math.imul(hash + 1, 0x9e3779b1) ^ value, 0x85ebca6b);
  return product ^ (product >>> 15);
}
