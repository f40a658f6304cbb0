import { formatChance } from '../../../analysis/enrichment/report';
import type { Box, Point } from '../../../core/geometry';
import type { Network } from '../../../graph/network';
import type { Theme } from '../../../scene/colours';
import type { Topic } from '../../../scene/diagram/diagram';
import {
  type ModuleMap,
  type Region,
  regionSizeInWords,
  selectionOfRegion,
} from '../../../scene/matrix/module-map';
import type { GridScene } from '../../../scene/scene';
import { leaderRibbon } from '../../callout';
import type { Rect, Ribbon, Text } from '../../primitives';
import { outline, rect, type Span } from '../guides';
import { type Label, LABEL_PITCH } from '../labels';
import type { SceneLayer } from '../layer';
import type { RegionHit, RegionOverlay } from '../overlay';
import { type Axis, pixelSpan, type Projection } from '../projection';
import {
  boxOfName,
  isFull,
  type MapLevels,
  mapLevelsOf,
  NODES_FROM,
  overlap,
  siblingNamesOf,
  withoutLens,
} from './map-levels';
type Side = 'rows' | 'columns';

/** A module shorter than this many pixels has no name at the edge. */
const SHORTEST_NAMED = 6;
const EDGE_PITCH = 13;
/** Along a module that is longer than this and has no submodules, its main nodes are named too. */
const LONG_MODULE = 150;
const OPACITIES = { opened: 0.55, current: 0.42, inner: 0.17 };

/** A node's label that was picked to stand for many. */
function isSample({ style, hasTick }: Label): boolean {
  return style === 'thinned' || (style === 'faded' && hasTick === true);
}

/** The outlines and names of modules, and how they are pointed at. */
export class MapOverlay implements RegionOverlay {
  private known: { key: string; plain: Projection; levels: MapLevels } | null = null;
  private readonly topics = new Map<Region, Topic>();

  constructor(
    private readonly map: ModuleMap,
    private readonly scene: GridScene,
  ) {}

  shapes({ grid: { projection }, palette: { theme } }: SceneLayer): {
    over: Rect[];
    wires: Ribbon[];
    texts: Text[];
  } {
    const { levels } = this.levelsAt(projection);
    const { x, y } = projection;
    const over: Rect[] = [];
    for (const level of ['inner', 'current', 'opened'] as const) {
      for (const { box } of levels[level]) {
        const [[left, right], [top, bottom]] = [
          pixelSpan(x, box.left, box.right),
          pixelSpan(y, box.top, box.bottom),
        ];
        // An outline would hide a small module, so it fades in as that grows.
        const strength = Math.min(1, (Math.sqrt((right - left) * (bottom - top)) - 4) / 8);
        if (strength > 0)
          over.push(
            ...outline(projection, box, {
              colour: theme.foreground,
              opacity: OPACITIES[level] * strength,
            }),
          );
      }
    }
    // Names keep out of the lens's middle, where the cells are to be read.
    const plateau = ({ lens }: Axis): Span => [
      lens.pixel - lens.before.plateau,
      lens.pixel + lens.after.plateau,
    ];
    const [[left, right], [top, bottom]] = [plateau(x), plateau(y)];
    const taken: Box[] = left < right && top < bottom ? [{ left, top, right, bottom }] : [];
    const texts: Text[] = [];
    const wires: Ribbon[] = [];
    for (const name of levels.names) {
      const box = boxOfName(projection, name);
      if (box.left < x.from || box.right > x.to || taken.some((other) => overlap(other, box)))
        continue;
      taken.push(box);
      const startsAtBox = name.spot === 'right';
      const middle = (box.top + box.bottom) / 2;
      if (name.beside !== name.region.box || name.shift !== undefined) {
        const own = name.region.box;
        const [[from, to], [above, below]] = [
          pixelSpan(x, own.left, own.right),
          pixelSpan(y, own.top, own.bottom),
        ];
        const start = { x: startsAtBox ? to + 1 : from - 1, y: (above + below) / 2 };
        const end = { x: startsAtBox ? box.left - 2 : box.right + 2, y: middle };
        wires.push(leaderRibbon([start, end], theme.muted));
      }
      const at = { x: startsAtBox ? box.left : box.right, y: middle };
      const colour = name.isMajor ? theme.foreground : theme.node;
      const { text, size, isMajor: bold } = name;
      texts.push({
        ...at,
        text,
        title: text === name.region.name ? undefined : name.region.name,
        size,
        colour,
        bold,
        anchor: startsAtBox ? 'start' : 'end',
        upright: false,
        hasHalo: true,
      });
    }
    return { over, wires, texts };
  }

  /** From afar, the current level's names take the place of the nodes that were picked to stand for many. */
  edgeLabels(projection: Projection, side: Side, nodes: Label[]): Label[] {
    const modules = this.namedAlong(
      projection,
      side,
      nodes.filter((label) => !isSample(label)),
    );
    if (!modules) return nodes;
    const isKept = (node: Label): boolean =>
      !isSample(node) ||
      modules.every(({ region, span, label }) =>
        region.children.length === 0 && span[1] - span[0] > LONG_MODULE
          ? Math.abs(label.at - node.at) > 2 * EDGE_PITCH
          : node.at < span[0] - 2 * EDGE_PITCH || node.at > span[1] + 2 * EDGE_PITCH,
      );
    return [...nodes.filter(isKept), ...modules.map(({ label }) => label)];
  }

  /** A line along each module of the current level, between its name and the picture. */
  brackets(projection: Projection, edges: { left: number; top: number }, theme: Theme): Rect[] {
    const paint = { colour: theme.muted, opacity: 0.9 };
    return (['rows', 'columns'] as const).flatMap((side) =>
      (this.namedAlong(projection, side, []) ?? []).map(({ span: [from, to] }) => {
        const along: Span = [from + 1, to - 1];
        return side === 'rows'
          ? rect([edges.left - 2, edges.left], along, paint)
          : rect(along, [edges.top - 2, edges.top], paint);
      }),
    );
  }

  namedAt(
    network: Network,
    projection: Projection,
    area: Side | 'cells',
    { x, y }: Point,
  ): RegionHit | null {
    const { plain, levels } = this.levelsAt(projection);
    const point = { left: x - 1, right: x + 1, top: y - 1, bottom: y + 1 };
    const region =
      area === 'cells'
        ? levels.names.find((name) => overlap(boxOfName(plain, name), point))?.region
        : this.namedAlong(plain, area, [])?.find(
            ({ label }) => Math.abs(label.at - (area === 'rows' ? y : x)) <= EDGE_PITCH / 2,
          )?.region;
    return region ? this.hitOf(network, region) : null;
  }

  around(network: Network, projection: Projection, row: number, column: number): RegionHit | null {
    const { current, opened } = this.levelsAt(projection).levels;
    const cell = { left: column, right: column + 1, top: row, bottom: row + 1 };
    const region = [...opened, ...current].findLast(({ box }) => overlap(box, cell));
    return region ? this.hitOf(network, region) : null;
  }

  private hitOf(network: Network, region: Region): RegionHit {
    if (!this.topics.has(region)) {
      const { map } = this;
      const set = map.found?.names[region.module].namedFor;
      const parent = map.regions[region.parent];
      const lines = [regionSizeInWords(map, region) + (parent ? `, in ${parent.name}` : '')];
      if (set)
        lines.push(
          `${set.title}: ${set.overlap} of its ${set.size} genes, q = ${formatChance(set.q)}`,
        );
      const change = selectionOfRegion(network, map, region);
      this.topics.set(region, { title: region.name, lines, nodes: [], change });
    }
    return { topic: this.topics.get(region)!, box: region.box };
  }

  /** The longest modules first, clear of each other and of `others`. Null where nodes have the edge to themselves. */
  private namedAlong(
    projection: Projection,
    side: Side,
    others: Label[],
  ): { region: Region; span: Span; label: Label }[] | null {
    const axis = projection[side === 'rows' ? 'y' : 'x'];
    if (axis.lens.baseSize >= (isFull(this.scene) ? LABEL_PITCH : NODES_FROM)) return null;
    const taken = others.map(({ at }) => at);
    return this.levelsAt(projection)
      .levels.current.map((region) => {
        const { left, top, right, bottom } = region.box;
        return {
          region,
          span: side === 'rows' ? pixelSpan(axis, top, bottom) : pixelSpan(axis, left, right),
        };
      })
      .filter(({ span }) => span[1] - span[0] >= SHORTEST_NAMED)
      .sort((a, b) => b.span[1] - b.span[0] - (a.span[1] - a.span[0]))
      .flatMap(({ region, span }) => {
        // Beside a node's name, a module's may move along its bracket.
        const at = [0, -1, 1, -2, 2]
          .map((step) => (span[0] + span[1]) / 2 + step * EDGE_PITCH)
          .find(
            (pixel) =>
              pixel >= span[0] &&
              pixel <= span[1] &&
              taken.every((other) => Math.abs(other - pixel) >= EDGE_PITCH),
          );
        if (at === undefined) return [];
        taken.push(at);
        // Above the columns there is room for one hub's name, and not for three.
        const isHubs = side === 'columns' && region.q === null && this.map.found;
        const name = isHubs ? region.name.replace(/,.*/, ', …') : region.name;
        return {
          region,
          span,
          label: {
            line: -1,
            name,
            among: siblingNamesOf(this.map.regions, region),
            suffix: '',
            at,
            style: this.scene.lit ? ('faded' as const) : ('plain' as const),
          },
        };
      });
  }

  private levelsAt(projection: Projection): { plain: Projection; levels: MapLevels } {
    const key = [projection.x, projection.y]
      .map(({ from, to, origin, lens }) => [from, to, origin, lens.baseSize])
      .join();
    if (this.known?.key !== key) {
      const plain = withoutLens(projection);
      this.known = { key, plain, levels: mapLevelsOf(this.map, this.scene, plain) };
    }
    return this.known;
  }
}
