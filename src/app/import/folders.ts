import { ReadError } from '../../core/errors';
import { folderAsTable, mayHoldParts } from '../../formats/columnar/parts';
import { withFileNameInErrors } from '../../formats/open';

function fileOfEntry(entry: FileSystemEntry): Promise<File> {
  return new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
}

async function gather(
  folder: FileSystemEntry,
  within: string,
  found: Map<string, FileSystemEntry>,
): Promise<void> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  for (;;) {
    // A reader gives at most a hundred entries at a time.
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return;
    for (const entry of entries) {
      if (entry.isFile) found.set(within + entry.name, entry);
      else if (mayHoldParts(entry.name)) await gather(entry, `${within}${entry.name}/`, found);
    }
  }
}

/** A dropped file, or a dropped folder of Parquet or Arrow parts as one file. */
export async function droppedFile(entry: FileSystemEntry): Promise<File> {
  if (entry.isFile) return fileOfEntry(entry);
  return withFileNameInErrors(entry.name, {}, async () => {
    const found = new Map<string, FileSystemEntry>();
    await gather(entry, '', found);
    const table = await folderAsTable([...found.keys()], (path) => fileOfEntry(found.get(path)!));
    if (!table)
      throw new ReadError('it is a folder without Parquet or Arrow files. Drop a file from it.');
    return new File([table], entry.name);
  });
}
