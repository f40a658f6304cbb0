/** A file that cannot be read as a network. The message is written for the file's owner. */
export class ReadError extends Error {
  override name = 'ReadError';
}

/** Options that do not fit the file or each other. */
export class OptionError extends ReadError {
  override name = 'OptionError';
}

/** Work that is refused as too large. Unlike a `RangeError`, it never stands for a failed allocation. */
export class LimitError extends RangeError {}
