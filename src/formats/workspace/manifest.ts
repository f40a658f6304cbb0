import { ATTACHMENT_ROLES, type AttachmentRole, type Origin } from '../../graph/network';
import { LIMITS } from '../limits';
import { type BlockEntry, NUMBER_KINDS } from './blocks';
import {
  damaged,
  faultyField,
  type FieldCheck,
  isBelow,
  isCredit,
  isFlag,
  isListOf,
  isObjectOf,
  isText,
  optional,
} from './checks';

export interface AttributeEntry {
  name: string;
  kind: 'text' | 'number';
  /** For a coded column, the number of its distinct values. */
  levels?: number;
}

/** A workspace's first line of JSON. */
export interface Manifest {
  state: object;
  size: { width: number; height: number };
  origin: {
    name: string;
    format: string;
    synthetic: boolean;
    facts: { label: string; value: string }[];
    notices: string[];
    pathwayFaults?: string[];
  } & Pick<Origin, 'credits' | 'headings' | 'typeSpellings'>;
  nodes: number;
  relations: number;
  types: { name: string; directed: boolean }[];
  nodeAttributes?: AttributeEntry[];
  relationAttributes?: AttributeEntry[];
  files?: string[];
  attachments?: { role: AttachmentRole; name: string }[];
  blocks?: BlockEntry[];
  /** Checked apart, since a workspace opens without it. */
  order?: unknown;
}

const isLength: FieldCheck = (value) => typeof value === 'number' && value >= 0 && value < 1e6;
const isAttributes = optional(
  isListOf(
    isObjectOf({
      name: isText,
      kind: (kind) => kind === 'text' || kind === 'number',
      levels: optional(isBelow(2 ** 32)),
    }),
  ),
);

const isRole: FieldCheck = (value) => ATTACHMENT_ROLES.includes(value as AttachmentRole);

const FIELDS: Record<Exclude<keyof Manifest, 'order'>, FieldCheck> = {
  state: isObjectOf({}),
  size: isObjectOf({ width: isLength, height: isLength }),
  origin: isObjectOf({
    name: isText,
    format: isText,
    synthetic: isFlag,
    facts: isListOf(isObjectOf({ label: isText, value: isText })),
    notices: isListOf(isText),
    credits: optional(isListOf(isCredit)),
    pathwayFaults: optional(isListOf(isText)),
    headings: optional((value) => isObjectOf({})(value) && Object.values(value!).every(isText)),
    typeSpellings: optional(
      isListOf((pair) => isListOf(isText)(pair) && (pair as string[]).length === 2),
    ),
  }),
  nodes: isBelow(LIMITS.nodes + 1),
  relations: isBelow(LIMITS.relations + 1),
  types: isListOf(isObjectOf({ name: isText, directed: isFlag }), LIMITS.types),
  nodeAttributes: isAttributes,
  relationAttributes: isAttributes,
  files: optional(isListOf(isText, 16)),
  attachments: optional(
    isListOf(isObjectOf({ role: isRole, name: isText }), ATTACHMENT_ROLES.length),
  ),
  blocks: optional(
    isListOf(
      isObjectOf({
        column: isText,
        kind: (kind) => isText(kind) && Object.hasOwn(NUMBER_KINDS, kind as string),
        divisor: (divisor) => divisor !== 0 && isBelow(2 ** 32)(divisor),
        gzip: isFlag,
        bytes: isBelow(LIMITS.bytes),
        crc32: isBelow(2 ** 32),
      }),
    ),
  ),
};

export function checkedManifest(value: unknown): Manifest {
  if (!isObjectOf({})(value)) throw damaged('it has no manifest');
  const field = faultyField(value as object, FIELDS);
  if (field) throw damaged(`its manifest's "${field}" is missing or out of bounds`);
  return withPathwayFaults(value as Manifest);
}

/** The first release stored a pathway's faults only among the notices, in these words. */
function withPathwayFaults(manifest: Manifest): Manifest {
  const { origin } = manifest;
  if (origin.format.includes('BioPAX'))
    origin.pathwayFaults ??= origin.notices.filter((text) =>
      text.includes('referred to but missing from the file'),
    );
  return manifest;
}
