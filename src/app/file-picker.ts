/** The change handler of a file input. */
export function onFilesPicked(use: (files: File[]) => unknown) {
  return ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...currentTarget.files!];
    // Lets the same file be chosen again.
    currentTarget.value = '';
    if (files.length > 0) use(files);
  };
}
