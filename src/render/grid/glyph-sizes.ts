/** Cell sizes in CSS pixels. Between the two, a square in the lead type's colour turns into a pie. */
export const GLYPH_SIZES = { squareUpTo: 4, pieFrom: 8 } as const;

/** A square has more ink than its pie. A little less than opaque, it also lets the bands through. */
export const SQUARE_OPACITY = 0.85;

/** Radii, as shares of a cell's shorter side. */
export const RADII = { pie: 0.46, disc: 0.33, halo: 0.43 } as const;
