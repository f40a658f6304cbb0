export function howToReadMatrix({
  isUndirected,
  isHeat,
}: {
  isUndirected: boolean;
  isHeat: boolean;
}): string {
  const sides = isUndirected
    ? 'Each pair has a cell on either side of the diagonal'
    : 'Rows are sources, columns are targets';
  return isHeat
    ? `${sides}, and the colour is the weight. From afar, it is the mean weight, and paler where fewer cells are filled.`
    : `${sides}, and colour is the type. Large cells are pies with a slice for each type. ` +
        'Where cells share a pixel, darker is denser and the hues mix.';
}
