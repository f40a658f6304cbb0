/** An arc over this many pixels bulges half as far as it may. */
const HALF_BULGE = 126;
const THICKEST_ARC = 5;
/** The handle of a Bézier curve that follows a quarter of an ellipse. */
const HANDLE = 0.5523;

/** An arc between two heights, to the left of `right`. A long one runs straight between its turns, so that it is plain where it ends. */
export function arcPath(right: number, one: number, other: number): string {
  const [top, bottom] = [Math.min(one, other), Math.max(one, other)];
  const bulge = ((right - 6) * (bottom - top)) / (bottom - top + HALF_BULGE);
  const turn = Math.min((bottom - top) / 2, HALF_BULGE);
  const [left, across, down] = [right - bulge, right - bulge * HANDLE, turn * (1 - HANDLE)];
  return (
    `M${right} ${top}C${across} ${top} ${left} ${top + down} ${left} ${top + turn}` +
    `L${left} ${bottom - turn}C${left} ${bottom - down} ${across} ${bottom} ${right} ${bottom}`
  );
}

/** The thickness of the arc to a part, by its members and those of the largest complex. */
export function arcWidth(members: number, largest: number): number {
  return Math.max(0.75, Math.round(Math.sqrt(members / largest) * THICKEST_ARC * 2) / 2);
}
