import { nameOfClass, rolesOf } from './names';
import {
  classTable,
  kindIn,
  linkedPairs,
  type MotifSize,
  MUTUAL,
  ORDERS,
  reordered,
} from './patterns';

/** A connected subgraph of 3 or 4 nodes, up to the order of its nodes. They are numbered as in its id. */
export interface MotifClass {
  size: MotifSize;
  /** The id that the mfinder tool uses. An undirected class has the id of its symmetric matrix. */
  id: number;
  /** "3:38", as the viewer's state names it. */
  key: string;
  name: string;
  /** Source and target. A mutual or undirected link is here both ways. */
  edges: [number, number][];
  /** By node: the first node that plays the same part. */
  orbits: number[];
  /** By node: that part in words. Nodes have the same role just when they share an orbit. */
  roles: string[];
  /** The orders of its nodes that leave it unchanged. */
  symmetries: number[][];
}

/** The 13 or 199 directed classes, or the 2 or 6 undirected ones, by rising id. */
export function motifClasses(size: MotifSize, directed = true): MotifClass[] {
  return classTable(size)
    .ids.filter((id) => directed || isSymmetric(size, id))
    .map((id) => motifClass(size, id, directed));
}

/** The class of a key such as "3:38", or null for any other text. `directed` only chooses its words. */
export function classOfKey(key: string, directed = true): MotifClass | null {
  const match = /^([34]):([1-9]\d*)$/.exec(key);
  if (!match) return null;
  const [size, id] = [Number(match[1]) as MotifSize, Number(match[2])];
  if (!classTable(size).ids.includes(id)) return null;
  return motifClass(size, id, directed || !isSymmetric(size, id));
}

function isSymmetric(size: MotifSize, id: number): boolean {
  return linkedPairs(size, id).every(([from, to]) => kindIn(size, id, from, to) === MUTUAL);
}

function motifClass(size: MotifSize, id: number, directed: boolean): MotifClass {
  const edges: [number, number][] = [];
  for (let bit = 0; bit < size * size; bit++)
    if ((id >> bit) & 1) edges.push([Math.floor(bit / size), bit % size]);
  const symmetries = ORDERS[size].filter((order) => reordered(size, id, order) === id);
  const orbits = symmetries[0].map((node) => Math.min(...symmetries.map((order) => order[node])));
  return {
    size,
    id,
    key: `${size}:${id}`,
    name: nameOfClass(size, id, directed),
    edges,
    orbits,
    roles: rolesOf(size, id, orbits, directed),
    symmetries,
  };
}
