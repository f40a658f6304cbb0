import { AtRest } from '../core/at-rest';
import type { Hover } from './api';
import type { Hit } from './picture';

/** A node is highlighted only after the pointer has rested on it this long. */
const REST_MILLISECONDS = 70;

/** Tells when the names under the pointer change, and when it rests on another node. */
export class HoverTracker {
  private hover: Hover | null = null;
  private restingOn: string | undefined;
  private readonly rest = new AtRest(REST_MILLISECONDS, () => this.onRest(this.restingOn));

  constructor(
    private readonly onHover: (hover: Hover | null) => void,
    private readonly onRest: (node: string | undefined) => void,
  ) {}

  update(hit: Hit | null, names: readonly string[]): void {
    const isOfNodes = hit && (!hit.topic || hit.isNode || hit.targets.length > 0);
    const hover = isOfNodes
      ? { source: names[hit.sources[0]] ?? null, target: names[hit.targets[0]] ?? null }
      : null;
    const node = (hit?.isNode && (hover!.source ?? hover!.target)) || undefined;
    if (node !== this.restingOn) {
      this.restingOn = node;
      this.rest.putOff();
    }
    if (hover?.source !== this.hover?.source || hover?.target !== this.hover?.target)
      this.onHover((this.hover = hover));
  }

  destroy(): void {
    this.rest.cancel();
  }
}
