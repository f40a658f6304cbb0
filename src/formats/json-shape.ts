import { ReadError } from '../core/errors';
import type { Reading } from './reading';
import { isObject, type JsonObject, walkJson } from './syntax/json';

export type JsonShape = 'cx' | 'cx2' | 'cytoscape' | 'node-link';

/** Ends the walk through a document at the first object that tells its format. */
class Found {
  constructor(readonly shape: JsonShape) {}
}

function shapeOfItem(item: JsonObject, list: string, isInAspect: boolean): JsonShape | undefined {
  if (list === '' && 'CXVersion' in item) return 'cx2';
  if (!['nodes', 'edges', 'links', 'elements', ''].includes(list)) return undefined;
  const hasOwnEnds = 'source' in item || 'from' in item;
  if (isObject(item.data) && !hasOwnEnds && !('id' in item) && !('key' in item)) return 'cytoscape';
  if (list === '') return hasOwnEnds ? 'node-link' : undefined;
  if (isInAspect && ('@id' in item || 'n' in item || 'i' in item)) return 'cx';
  if (isInAspect && ('v' in item || 's' in item)) return 'id' in item ? 'cx2' : 'cx';
  if (list === 'elements') return isObject(item.data) ? 'cytoscape' : undefined;
  // A node with only an id could belong to any of them.
  return list === 'nodes' && (isInAspect || isObject(item.data)) ? undefined : 'node-link';
}

/** Tells the JSON formats apart by their first node or edge, wherever in the document it stands. */
export async function jsonShapeOf(reading: Reading): Promise<JsonShape> {
  // CX is a list of aspects, each an object that holds one list.
  const isList = /^\s*\[/.test(reading.start);
  let hasAspects = false;
  try {
    await walkJson(reading, (item, list) => {
      const shape = shapeOfItem(item, list, isList);
      if (shape) throw new Found(shape);
      hasAspects ||= isList && /^(metaData|numberVerification|status)$/.test(list);
      return true;
    });
  } catch (error) {
    if (error instanceof Found) return error.shape;
    // The reader meets the same fault, and reports it.
    if (!(error instanceof ReadError)) throw error;
  }
  return hasAspects ? 'cx' : 'node-link';
}
