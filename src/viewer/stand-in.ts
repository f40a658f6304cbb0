import type { RoughPicture } from '../scene/rough-picture';
import type { RoughLayer } from './rough-layer';

/** Decides which rough picture, if any, covers the viewer. */
export class StandIn {
  private readonly pictures: Record<'reading' | 'loaded', RoughPicture | null> = {
    reading: null,
    loaded: null,
  };
  private layer?: RoughLayer;

  constructor(
    private readonly root: HTMLElement,
    private readonly onPartial: (isShown: boolean) => void,
  ) {}

  /** That of the file being read covers that of the loaded network, which waits for its scene. */
  set(of: 'reading' | 'loaded', picture: RoughPicture | null): void {
    if (this.pictures[of] === picture) return;
    this.pictures[of] = picture;
    this.onPartial(this.pictures.reading !== null);
    if (this.layer) return this.refresh(this.layer);
    import('./rough-layer').then(
      ({ RoughLayer }) => this.refresh((this.layer ??= new RoughLayer())),
      // The load goes on without it.
      () => undefined,
    );
  }

  private refresh(layer: RoughLayer): void {
    const picture = this.pictures.reading ?? this.pictures.loaded;
    if (!picture) return layer.element.remove();
    layer.show(picture);
    if (!layer.element.isConnected) this.root.append(layer.element);
  }
}
