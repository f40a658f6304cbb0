import type { KindName } from '../../analysis/motifs/catalogue';
import { edgeBetween, type MotifGraph, SIGN } from '../../analysis/motifs/graph';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Network, relationsBetween } from '../../graph/network';
import { SIGN_OF_BITS } from '../../graph/signs';
import type { MarkRole } from '../../layout/motifs/drawing';
import type { NodePair } from '../../layout/motifs/pieces';
import type { ColourToken } from '../diagram/colour-tokens';
import { OWN_SECTORS, sectorOf } from '../grid/marks';
import { sectorsWithDual } from '../scene';

// Green, red, orange and blue already mean signs, so the published motif colours are replaced with nearby hues.

export const KIND_COLOURS: Record<KindName, ColourToken> = {
  'feed-forward-loop': 'cyan',
  'bi-fan': 'purple',
  'single-input-module': 'yellow',
  'input-function': 'pink',
  'dense-regulon': 'lavender',
  'auto-regulation': 'node',
  'feedback-loop': 'magenta',
  triangle: 'cyan',
  square: 'purple',
  star: 'yellow',
};

/** For a line that stands for edges of several signs or types. */
export const MIXED_COLOUR: ColourToken = 'muted';

export const LOOP_ROLES: Partial<Record<MarkRole, { colour: ColourToken; label: string }>> = {
  head: { colour: 'wine', label: 'General regulator (X)' },
  relay: { colour: 'teal', label: 'Specific regulator (Y)' },
  tail: { colour: 'yellow', label: 'Target of both (Z)' },
};

/** Gives an edge the colour of its sign, or without one, of its commonest type. */
export class EdgeColours {
  private readonly sectors: string[];
  private readonly passes: (relation: number) => boolean;

  constructor(
    private readonly network: Network,
    private readonly graph: MotifGraph,
    filter: RelationFilter,
  ) {
    this.sectors = sectorsWithDual(network).sectors;
    this.passes = relationTest(network, filter);
  }

  /** The sign of an edge, or else the name of its type. */
  nameOf([source, target]: NodePair): string {
    const { graph, network } = this;
    const at = edgeBetween(graph.targets, source, target);
    const sign =
      source === target ? graph.selfSigns[source] : at < 0 ? 0 : graph.targets.flags[at] & SIGN;
    if (sign > 0) return SIGN_OF_BITS[sign];
    const types = relationsBetween(network, source, target)
      .filter(this.passes)
      .map((relation) => network.relationTypes[relation])
      .filter((type) => network.types[type].directed === graph.directed);
    return network.types[Math.min(...types)].name;
  }

  colourOf(edges: NodePair[]): ColourToken {
    const [name, ...others] = new Set(edges.map((edge) => this.nameOf(edge)));
    if (others.length > 0) return MIXED_COLOUR;
    const { sectors } = this;
    return `sector:${sectors.includes(name) ? sectors.indexOf(name) : sectorOf(OWN_SECTORS)}`;
  }
}
