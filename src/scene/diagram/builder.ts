import type { Area, Caption, Diagram, DotStyle, LegendEntry, Pen, Place, Topic } from './diagram';

/** Without a key, a dot is identified by its node and a stroke by its two nodes. */
interface Identity {
  topic?: number;
  key?: number;
}

export interface DotRequest extends Place, Identity {
  /** In the diagram's units. */
  radius: number;
  style: number;
  node?: number;
}

export interface StrokeRequest extends Identity {
  pen: number;
  source?: number;
  target?: number;
  fromDot?: number;
  toDot?: number;
}

const NODE_KEYS = 2 ** 22;
const BLOCK = 4096;

/** A growing array. All columns use Float64Array, which keeps `push` monomorphic, in blocks, so that growing copies nothing. */
class Column<Values extends Float32Array | Float64Array | Int32Array | Uint32Array | Uint16Array> {
  length = 0;
  private readonly blocks: Float64Array[] = [];

  constructor(private readonly kind: new (length: number) => Values) {}

  push(value: number): void {
    if (this.length % BLOCK === 0) this.blocks.push(new Float64Array(BLOCK));
    this.blocks[this.blocks.length - 1][this.length++ % BLOCK] = value;
  }

  at(index: number): number {
    return this.blocks[Math.floor(index / BLOCK)][index % BLOCK];
  }

  finish(): Values {
    const values = new this.kind(this.length);
    this.blocks.forEach((block, at) =>
      values.set(block.subarray(0, this.length - at * BLOCK), at * BLOCK),
    );
    return values;
  }
}

type Finished<Columns> = {
  [Name in keyof Columns]: Columns[Name] extends Column<infer Values> ? Values : never;
};

function finished<Columns extends Record<string, { finish(): unknown }>>(
  columns: Columns,
): Finished<Columns> {
  return Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [name, column.finish()]),
  ) as Finished<Columns>;
}

/** Gives equal styles one index. */
class Styles<Style> {
  readonly list: Style[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(style: Style): number {
    const key = JSON.stringify(style);
    if (!this.indexes.has(key)) this.indexes.set(key, this.list.push(style) - 1);
    return this.indexes.get(key)!;
  }
}

/** Collects a diagram's marks. Areas lie under strokes, strokes under dots, and dots under captions. */
export class DiagramBuilder {
  private readonly dots = {
    places: new Column(Float32Array),
    radii: new Column(Float32Array),
    styles: new Column(Uint16Array),
    nodes: new Column(Int32Array),
    topics: new Column(Int32Array),
    keys: new Column(Float64Array),
  };
  private readonly strokes = {
    offsets: new Column(Uint32Array),
    points: new Column(Float32Array),
    pens: new Column(Uint16Array),
    sources: new Column(Int32Array),
    targets: new Column(Int32Array),
    fromDots: new Column(Int32Array),
    toDots: new Column(Int32Array),
    topics: new Column(Int32Array),
    keys: new Column(Float64Array),
  };
  private readonly dotStyles = new Styles<DotStyle>();
  private readonly pens = new Styles<Pen>();
  private readonly areas: Area[] = [];
  private readonly captions: Caption[] = [];
  private readonly topics: Topic[] = [];
  private readonly legend: LegendEntry[] = [];

  constructor() {
    this.strokes.offsets.push(0);
  }

  /** A diagram has room for 65,536 styles and as many pens, so round what varies smoothly. */
  dotStyle(style: DotStyle): number {
    return this.dotStyles.indexOf(style);
  }

  pen(pen: Pen): number {
    return this.pens.indexOf(pen);
  }

  topic(topic: Topic): number {
    return this.topics.push(topic) - 1;
  }

  /** Returns the dot's index. */
  dot({ x, y, z = 0, radius, style, node = -1, topic = -1, key = node }: DotRequest): number {
    const { dots } = this;
    dots.places.push(x);
    dots.places.push(y);
    dots.places.push(z);
    dots.radii.push(radius);
    dots.styles.push(style);
    dots.nodes.push(node);
    dots.topics.push(topic);
    dots.keys.push(key);
    return dots.radii.length - 1;
  }

  placeOf(dot: number): Required<Place> {
    const { places } = this.dots;
    return { x: places.at(dot * 3), y: places.at(dot * 3 + 1), z: places.at(dot * 3 + 2) };
  }

  /** Adds a point to the stroke that the next call of `stroke` ends. */
  point(x: number, y: number, z = 0): void {
    const { points } = this.strokes;
    points.push(x);
    points.push(y);
    points.push(z);
  }

  /** Ends a stroke through `places`, or through the points added since the last one, or else straight between its dots. */
  stroke(request: StrokeRequest, places?: readonly Place[]): void {
    const { pen, source = -1, target = -1, fromDot = -1, toDot = -1, topic = -1 } = request;
    const { strokes } = this;
    const hasPoints = strokes.points.length > strokes.offsets.at(strokes.pens.length) * 3;
    if (places || !hasPoints)
      for (const { x, y, z } of places ?? [this.placeOf(fromDot), this.placeOf(toDot)])
        this.point(x, y, z);
    strokes.offsets.push(strokes.points.length / 3);
    strokes.pens.push(pen);
    strokes.sources.push(source);
    strokes.targets.push(target);
    strokes.fromDots.push(fromDot);
    strokes.toDots.push(toDot);
    strokes.topics.push(topic);
    strokes.keys.push(request.key ?? (source < 0 ? -1 : source * NODE_KEYS + target));
  }

  area(area: Area): void {
    this.areas.push(area);
  }

  caption(caption: Caption): void {
    this.captions.push(caption);
  }

  legendEntry(entry: LegendEntry): void {
    this.legend.push(entry);
  }

  finish({
    orbit = null,
    namesDots = true,
  }: Partial<Pick<Diagram, 'orbit' | 'namesDots'>> = {}): Diagram {
    const { areas, captions, topics, legend } = this;
    return {
      dots: finished(this.dots),
      dotStyles: this.dotStyles.list,
      strokes: finished(this.strokes),
      pens: this.pens.list,
      areas,
      captions,
      topics,
      legend,
      orbit,
      namesDots,
    };
  }
}
