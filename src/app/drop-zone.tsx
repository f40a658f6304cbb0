import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { onPaste } from './import/paste';
import { openAll, openFound } from './open/inputs';

function carriesData({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.some((type) => type === 'Files' || type === 'text/uri-list') ?? false;
}

function openEntries(entries: FileSystemEntry[]): void {
  void openFound(async () => {
    const { droppedFile } = await import('./import/folders');
    return { inputs: await Promise.all(entries.map(droppedFile)), options: {} };
  });
}

/** Takes files, folders and links that are dropped anywhere on the page, and rows that are pasted on it. */
export function DropZone(): JSX.Element {
  const isOver = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent) => void,
    ): void => {
      const ifData = (event: DragEvent): void => {
        if (!carriesData(event)) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, ifData, { signal: listening.signal });
    };
    addEventListener('paste', onPaste, { signal: listening.signal });
    on('dragover', () => (isOver.value = true));
    on('dragleave', ({ relatedTarget }) => (isOver.value = relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      isOver.value = false;
      // The entries can be had only during the event.
      const entries = [...dataTransfer!.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
      if (entries.some(({ isDirectory }) => isDirectory)) return openEntries(entries);
      const files = [...dataTransfer!.files];
      const links = dataTransfer!
        .getData('text/uri-list')
        .split(/\s+/)
        .filter((link) => /^https?:/.test(link));
      openAll(files.length > 0 ? files : links);
    });
    return () => listening.abort();
  }, []);
  return (
    <div class="drop-zone" hidden={!isOver.value}>
      Drop to open. The file stays on this computer.
    </div>
  );
}
