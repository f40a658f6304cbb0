import type { Size } from '../../core/geometry';
import type { GridScene } from '../../scene/scene';
import { estimatedWidth } from '../text';

/** From one track to the next, if there is room, and the gap that this includes. */
const PITCH = 13;
export const TRACK_GAP = 2;
/** The share of the picture's shorter side that tracks may take. */
const MOST_ROOM = 0.25;
export const TRACK_NAME = { size: 10, pitch: 10, gap: 4, longest: 110 };

export function trackPitch({ tracks = [] }: GridScene, { width, height }: Size): number {
  const pitch = (MOST_ROOM * Math.min(width, height)) / tracks.length;
  return Math.min(PITCH, pitch > 1 ? Math.floor(pitch) : pitch);
}

/** How far the tracks reach out from the plot. */
export function trackRoom(scene: GridScene, size: Size): number {
  return scene.tracks?.length
    ? Math.ceil(scene.tracks.length * trackPitch(scene, size)) + TRACK_GAP
    : 0;
}

/** The room that the tracks' names need beyond that. */
export function trackNameRoom({ tracks = [] }: GridScene, available: number): number {
  const widths = tracks.map(
    ({ track }) => estimatedWidth(track.name, TRACK_NAME.size) + 2 * TRACK_NAME.gap,
  );
  return Math.ceil(Math.min(Math.max(0, ...widths), TRACK_NAME.longest, available * 0.22));
}
