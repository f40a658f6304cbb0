import { cutName } from '../../core/cut-name';
import type { Size } from '../../core/geometry';
import { mixed } from '../../scene/colours';
import { type EdgeTrack, tallyBetween } from '../../scene/grid/edge-tracks';
import { firstLineFrom } from '../../scene/grid/lines';
import { blankTally, tallyColouring } from '../../scene/grid/tracks';
import type { Frame } from '../frame';
import type { Palette } from '../palette';
import type { Text } from '../primitives';
import { estimatedWidth } from '../text';
import type { Bins } from './bins';
import type { SceneLayer } from './layer';
import { toPixel } from './lens';
import type { Axis } from './projection';
import { TRACK_GAP, TRACK_NAME, trackPitch, trackRoom } from './track-room';

/** How much of the foreground is in the grey of a track where nodes have no value. */
const GROUND = 0.06;

/** A stretch of a track in one colour, in pixels along it. */
interface Patch {
  from: number;
  to: number;
  colour: string;
}

/** Where each bin starts, and the last one ends: on device pixels, within the plot. */
function pixelsOfBins({ lens, from, to }: Axis, { edges }: Bins, pixelRatio: number): Float64Array {
  return Float64Array.from(edges).map((cell) =>
    Math.min(to, Math.max(from, Math.round(toPixel(lens, cell) * pixelRatio) / pixelRatio)),
  );
}

/** `starts` has each bin's first member. Neighbours of one colour are joined. */
function patchesOf(
  { track, ...running }: EdgeTrack,
  side: 'rows' | 'columns',
  members: Uint32Array,
  starts: Uint32Array,
  pixels: Float64Array,
  { look }: Palette,
  ground: string,
): Patch[] {
  const [tally, colourOf] = [blankTally(track), tallyColouring(track, look)];
  const paler = new Map<string, string[]>();
  const patches: Patch[] = [];
  for (let bin = 0; bin + 1 < starts.length; bin++) {
    if (pixels[bin] === pixels[bin + 1]) continue;
    tallyBetween(tally, track, running[side], members, starts[bin], starts[bin + 1]);
    let colour = colourOf(tally) ?? ground;
    if ('codes' in track && colour !== ground) {
      // A category that only a few of the nodes have must not look like that of them all.
      let known = 0;
      for (let code = 0; code < tally.length; code++) known += tally[code];
      const third = Math.floor((3 * known) / (starts[bin + 1] - starts[bin]));
      if (third < 2) {
        if (!paler.has(colour))
          paler.set(colour, [mixed(ground, colour, 0.35), mixed(ground, colour, 0.65)]);
        colour = paler.get(colour)![third];
      }
    }
    const last = patches.at(-1);
    if (last?.colour === colour) last.to = pixels[bin + 1];
    else patches.push({ from: pixels[bin], to: pixels[bin + 1], colour });
  }
  return patches;
}

/** The tracks left of `left` and above `top`, the first one outermost, and their names in the corner. */
export function trackShapes(
  { scene, grid, palette, motion }: SceneLayer,
  size: Size,
  corner: { left: number; top: number },
): Frame['margins'] {
  const shapes: Frame['margins'] = { rects: [], texts: [] };
  const { tracks = [] } = scene;
  if (tracks.length === 0) return shapes;
  const { x, y, pixelRatio } = grid.projection;
  const { paper, foreground, muted } = palette.theme;
  const [pitch, room] = [trackPitch(scene, size), trackRoom(scene, size)];
  const thickness = pitch > 3 * TRACK_GAP ? pitch - TRACK_GAP : pitch;
  const ground = mixed(paper, foreground, GROUND);
  for (const side of ['rows', 'columns'] as const) {
    const isRows = side === 'rows';
    const [axis, bins] = isRows ? [y, grid.yBins] : [x, grid.xBins];
    const lines = scene[side];
    const starts = bins.edges.map((place) => lines.offsets[firstLineFrom(lines, place)]);
    const pixels = pixelsOfBins(axis, bins, pixelRatio);
    const end = pixels[pixels.length - 1];
    const outer = (isRows ? corner.left : corner.top) - room;
    const nameEnd = (isRows ? corner.top : corner.left) - room - TRACK_NAME.gap;
    const nameRoom = Math.min(TRACK_NAME.longest, axis.from - room - TRACK_NAME.gap);
    tracks.forEach((edgeTrack, index) => {
      const near = outer + index * pitch;
      const far = near + thickness;
      // Values would wait at the places that their lines are still sliding to.
      const patches = motion
        ? [{ from: pixels[0], to: end, colour: ground }]
        : patchesOf(edgeTrack, side, lines.members, starts, pixels, palette, ground);
      for (const { from, to: exact, colour } of patches) {
        // Each reaches under the next, so that a figure shows no seams.
        const to = Math.min(end, exact + 1);
        shapes.rects.push(
          isRows
            ? { left: near, right: far, top: from, bottom: to, colour, opacity: 1 }
            : { left: from, right: to, top: near, bottom: far, colour, opacity: 1 },
        );
      }
      if (index % Math.ceil(TRACK_NAME.pitch / pitch) > 0) return;
      const middle = (near + far) / 2;
      const at = isRows ? { x: middle, y: nameEnd } : { x: nameEnd, y: middle };
      shapes.texts.push({
        ...nameText(edgeTrack.track.name, namesOfTracks(tracks), nameRoom, isRows, muted),
        ...at,
      });
    });
  }
  return shapes;
}

const trackNames = new WeakMap<EdgeTrack[], string[]>();

function namesOfTracks(tracks: EdgeTrack[]): string[] {
  if (!trackNames.has(tracks))
    trackNames.set(
      tracks,
      tracks.map(({ track }) => track.name),
    );
  return trackNames.get(tracks)!;
}

function nameText(
  name: string,
  among: string[],
  room: number,
  upright: boolean,
  colour: string,
): Omit<Text, 'x' | 'y'> {
  const text = cutName(name, among, room, (part) => estimatedWidth(part, TRACK_NAME.size));
  const title = text === name ? undefined : name;
  const anchor = upright ? 'start' : 'end';
  return {
    text,
    title,
    size: TRACK_NAME.size,
    colour,
    bold: false,
    anchor,
    upright,
    hasHalo: false,
  };
}
