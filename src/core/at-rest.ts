/** Acts once it has not been put off for a while. Putting off sets no timer, so it is cheap enough for every frame. */
export class AtRest {
  private timer?: ReturnType<typeof setTimeout>;
  private dueAt = 0;

  constructor(
    private readonly milliseconds: number,
    private readonly act: () => void,
  ) {}

  putOff(): void {
    this.dueAt = performance.now() + this.milliseconds;
    this.timer ??= setTimeout(this.check, this.milliseconds);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private readonly check = (): void => {
    const left = this.dueAt - performance.now();
    this.timer = left > 1 ? setTimeout(this.check, left) : undefined;
    if (this.timer === undefined) this.act();
  };
}
