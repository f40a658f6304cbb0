import type { SceneRequest } from '../engine';
import { type EdgeTrack, edgeTrackOf } from '../grid/edge-tracks';
import type { Lines } from '../grid/lines';
import { tracksOf } from '../grid/track-scales';
import type { MatrixOptions } from './options';

export function matrixTracks(
  { network, options: { tracks }, memo }: SceneRequest<MatrixOptions>,
  rows: Lines,
  columns: Lines,
): EdgeTrack[] {
  if (tracks.length === 0) return [];
  return memo
    .get(`tracks ${JSON.stringify(tracks)}`, () => tracksOf(network, tracks))
    .map((track) => edgeTrackOf(track, rows, columns));
}
