import type { Attachment } from '../../graph/network';
import { inFile } from '../errors';

/** A reader of attachments that parses each only once, and puts the file's name before an error. */
export function parsedOnce<Result>(
  parse: (text: string) => Result,
): (attachment: Attachment) => Result {
  const results = new WeakMap<Attachment, Result>();
  return (attachment) => {
    try {
      if (!results.has(attachment)) results.set(attachment, parse(attachment.text));
    } catch (error) {
      throw inFile(attachment.name, error);
    }
    return results.get(attachment)!;
  };
}
