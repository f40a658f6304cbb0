import { useEffect } from 'preact/hooks';
import { viewer } from '../model';

type Preview = NonNullable<Parameters<typeof viewer.preview>[0]>;

/** Previews a highlight in the matrix for as long as `key` stays the same and is not null. */
export function usePreview<Key>(key: Key | null, previewOf: (key: Key) => Preview): void {
  useEffect(() => {
    if (key === null) return;
    viewer.preview(previewOf(key));
    return () => viewer.preview(null);
  }, [key]);
}
