/** What is in the middle, as a share of the scene's width and height, and how close it is. */
export interface Camera {
  x: number;
  y: number;
  /** 1 shows the whole scene. */
  zoom: number;
  /** For a picture with depth: how far it is turned from its first aspect, in degrees. */
  yaw?: number;
  pitch?: number;
}

export const OVERVIEW: Readonly<Camera> = { x: 0.5, y: 0.5, zoom: 1 };

/** A point on the way between two cameras, which rises far enough to keep its bearings. */
export function flight(from: Camera, to: Camera, progress: number): Camera {
  if (progress >= 1) return to;
  const [start, end] = [1 / from.zoom, 1 / to.zoom];
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  const rise = Math.log(Math.max(1, Math.min(1, distance) / Math.max(start, end)));
  const level = start * (end / start) ** progress;
  // Travelling in step with the zoom keeps the destination from sliding off the screen.
  const isSteady = rise > 0 || Math.abs(Math.log(end / start)) < 0.01;
  const way = isSteady ? progress : (start - level) / (start - end);
  const turned = (angle: 'yaw' | 'pitch'): number =>
    (from[angle] ?? 0) * (1 - progress) + (to[angle] ?? 0) * progress;
  const span = level * Math.exp(4 * rise * progress * (1 - progress));
  return {
    x: from.x + (to.x - from.x) * way,
    y: from.y + (to.y - from.y) * way,
    zoom: 1 / Math.min(1, span),
    ...((from.yaw ?? to.yaw) !== undefined && { yaw: turned('yaw'), pitch: turned('pitch') }),
  };
}
