import { formatCount } from '../core/wording';
import type { RoughPicture } from '../scene/rough-picture';
import { element } from './dom';

/** Even a lone relation leaves a mark. */
const LEAST_OPACITY = 24;
const GREY = 0x787878;

function captionOf({ isPartial, relations }: RoughPicture): [string, string] {
  const count = formatCount(relations);
  return isPartial
    ? [
        `Partial picture: ${count} relations read so far`,
        'Sources by targets, as the file lists them. Repeats are not yet merged.',
      ]
    : [
        `Rough picture of all ${count} relations`,
        'Hubs come first, and no filter applies. The full picture is on its way.',
      ];
}

/** Covers the viewer with a rough picture. What lies beneath is untouched, so taking this away gives it back. */
export class RoughLayer {
  private readonly canvas = element('canvas', 'display:block;width:100%;image-rendering:pixelated');
  private readonly title = element(
    'div',
    'font-size:14px;font-weight:600;color:var(--gingham-ink)',
  );
  private readonly detail = element('div', 'color:var(--gingham-faint-ink)');
  readonly element = element(
    'div',
    'position:absolute;inset:0;z-index:1;display:grid;place-content:center;justify-items:center;gap:4px;' +
      'text-align:center;container-type:size;background:var(--gingham-paper);cursor:progress',
    element(
      'div',
      'width:min(100cqw - 32px,100cqh - 170px);aspect-ratio:1;margin-bottom:8px;' +
        'outline:1px dashed var(--gingham-faint-ink)',
      this.canvas,
    ),
    this.title,
    this.detail,
  );

  show(picture: RoughPicture): void {
    const { width, height, tones, extent, isPartial } = picture;
    const image = new ImageData(width, height);
    // A middle grey suits both themes, and no type of relation is known yet.
    const pixels = new Uint32Array(image.data.buffer);
    for (let at = 0; at < tones.length; at++)
      if (tones[at] > 0) pixels[at] = (Math.max(LEAST_OPACITY, tones[at]) << 24) | GREY;
    Object.assign(this.canvas, { width, height });
    this.canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
    this.canvas.style.height = `${100 * extent}%`;
    [this.title.textContent, this.detail.textContent] = captionOf(picture);
    this.element.dataset.picture = isPartial ? 'partial' : 'rough';
  }
}
