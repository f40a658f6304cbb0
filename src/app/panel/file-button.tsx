import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { onFilesPicked } from '../file-picker';

export function FileButton({
  label,
  use,
}: {
  label: string;
  use: (file: File) => unknown;
}): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const onPicked = onFilesPicked(([file]) => use(file));
  return (
    <p>
      <button class="button" onClick={() => picker.current!.click()}>
        {label}…
      </button>
      <input ref={picker} type="file" hidden aria-label={label} onChange={onPicked} />
    </p>
  );
}
