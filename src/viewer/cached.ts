/** Caches a function's last result for as long as its arguments are identical. */
export function cached<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last || args.some((arg, at) => arg !== last!.args[at]))
      last = { args, result: compute(...args) };
    return last.result;
  };
}
