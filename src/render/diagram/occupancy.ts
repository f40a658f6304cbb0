import type { Box, Size } from '../../core/geometry';

const CELL = 3;

/** The parts of the screen that are taken. */
export class OccupancyGrid {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly size: Size) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  isFree({ left, top, right, bottom }: Box): boolean {
    if (left < 0 || top < 0 || right > this.size.width || bottom > this.size.height) return false;
    for (let row = Math.floor(top / CELL); row * CELL < bottom; row++)
      for (let column = Math.floor(left / CELL); column * CELL < right; column++)
        if (this.taken[row * this.columns + column]) return false;
    return true;
  }

  take({ left, top, right, bottom }: Box): void {
    const from = Math.max(0, Math.round(left / CELL));
    const to = Math.min(this.columns, Math.round(right / CELL));
    const end = Math.round(Math.min(bottom, this.size.height) / CELL);
    for (let row = Math.max(0, Math.round(top / CELL)); row < end && from < to; row++)
      this.taken.fill(1, row * this.columns + from, row * this.columns + to);
  }
}
