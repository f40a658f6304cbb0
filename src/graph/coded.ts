import type { Attribute, Network } from './network';

export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** A dictionary-coded column: the value of row `r` is `levels[codes[r]]`. A level may be unused. */
export interface Coded {
  codes: Codes;
  levels: Attribute['values'];
}

/** The attributes whose `values` nobody has asked for yet. */
const unexpanded = new WeakMap<Attribute, Coded>();
const codedTexts = new WeakMap<string[], Coded>();

/** The narrowest array that can number so many levels. */
export function codesFor(levelCount: number, length: number): Codes {
  if (levelCount <= 2 ** 8) return new Uint8Array(length);
  return levelCount <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/** `values[indexes[0]]`, `values[indexes[1]]` and so on, in an array of the same kind. */
export function picked<Kind extends string[] | Float64Array | Codes>(
  values: Kind,
  indexes: Codes,
): Kind {
  const result = new (values.constructor as new (length: number) => Kind)(indexes.length);
  // Most columns are bytes, and a loop that sees one kind of array alone is faster.
  if (values instanceof Uint8Array && indexes instanceof Uint32Array)
    for (let at = 0; at < indexes.length; at++) result[at] = values[indexes[at]];
  else for (let at = 0; at < indexes.length; at++) result[at] = values[indexes[at]];
  return result;
}

/**
 * An attribute that is stored as codes, and still has the `values` that the library promises. They
 * are expanded when first read, so Gingham's own code uses `valueAt` and `codedOf` instead.
 */
export function codedAttribute(name: string, coded: Coded): Attribute {
  let expanded: Attribute['values'] | undefined;
  const attribute: Attribute = {
    name,
    get values() {
      const { levels, codes } = unexpanded.get(attribute) ?? {};
      return levels && codes ? (attribute.values = picked(levels, codes)) : expanded!;
    },
    // A program may change the values, after which the codes would be wrong.
    set values(values) {
      unexpanded.delete(attribute);
      expanded = values;
    },
  };
  unexpanded.set(attribute, coded);
  return attribute;
}

/** An attribute's codes, if that is how it is stored. */
export function storedCodes(attribute: Attribute): Coded | undefined {
  return unexpanded.get(attribute);
}

/** Any attribute as levels and codes. Plain numbers are their own levels, and have no codes. */
export function codedOf(attribute: Attribute): { codes: Codes | null; levels: Coded['levels'] } {
  const stored = unexpanded.get(attribute);
  if (stored) return stored;
  const { values } = attribute;
  if (!Array.isArray(values)) return { codes: null, levels: values };
  if (!codedTexts.has(values)) {
    const ids = new Map<string, number>();
    for (const value of values) if (!ids.has(value)) ids.set(value, ids.size);
    const codes = codesFor(ids.size, values.length);
    for (let row = 0; row < codes.length; row++) codes[row] = ids.get(values[row])!;
    codedTexts.set(values, { codes, levels: [...ids.keys()] });
  }
  return codedTexts.get(values)!;
}

export function valueAt(attribute: Attribute, row: number): string | number {
  const coded = unexpanded.get(attribute);
  return coded ? coded.levels[coded.codes[row]] : attribute.values[row];
}

/** A value as text, which is empty where it is missing. */
export function textAt(attribute: Attribute, row: number): string {
  const value = valueAt(attribute, row);
  return Number.isNaN(value) ? '' : String(value ?? '');
}

export function holdsText(attribute: Attribute): boolean {
  return Array.isArray(unexpanded.get(attribute)?.levels ?? attribute.values);
}

export function renamedAttribute(attribute: Attribute, name: string): Attribute {
  const coded = unexpanded.get(attribute);
  return coded ? codedAttribute(name, coded) : { name, values: attribute.values };
}

export function pickedAttribute(attribute: Attribute, rows: Uint32Array): Attribute {
  const coded = unexpanded.get(attribute);
  return coded
    ? codedAttribute(attribute.name, { ...coded, codes: picked(coded.codes, rows) })
    : { name: attribute.name, values: picked(attribute.values, rows) };
}

/** A network on its way to another thread. Cloning a `Network` itself would expand its coded columns. */
export interface PackedNetwork extends Omit<Network, 'relationAttributes'> {
  relationAttributes?: (Attribute | { name: string; coded: Coded })[];
}

export function packed(network: Network): PackedNetwork {
  if (!network.relationAttributes) return network;
  const relationAttributes = network.relationAttributes.map((attribute) => {
    const coded = unexpanded.get(attribute);
    return coded ? { name: attribute.name, coded } : attribute;
  });
  return { ...network, relationAttributes };
}

export function unpacked(network: PackedNetwork): Network {
  if (!network.relationAttributes) return network as Network;
  const relationAttributes = network.relationAttributes.map((attribute) =>
    'coded' in attribute ? codedAttribute(attribute.name, attribute.coded) : attribute,
  );
  return { ...network, relationAttributes };
}
