import { type Camera, flight } from '../render/camera';
import { AnimationClock } from './clock';

/** Moves the camera smoothly to another, over some frames. */
export class CameraFlight {
  private way: { from: Camera; to: Camera; clock: AnimationClock } | null = null;

  get isFlying(): boolean {
    return this.way !== null;
  }

  start(from: Camera, to: Camera): void {
    this.way = { from, to, clock: new AnimationClock() };
  }

  stop(): void {
    this.way = null;
  }

  /** The camera for a frame, or null if there is no flight. */
  advance(now: number): Camera | null {
    if (!this.way) return null;
    const { from, to, clock } = this.way;
    const progress = clock.progressAt(now);
    if (progress === 1) this.stop();
    return flight(from, to, progress);
  }
}
