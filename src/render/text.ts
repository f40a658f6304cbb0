/** The longest start of a text that fits a width, with an ellipsis if it is not the whole. */
export function shortened(text: string, width: number, measure: (text: string) => number): string {
  const characters = [...text.slice(0, 400)];
  if (text.length <= 400 && measure(text) <= width) return text;
  let [fitting, tooLong] = [0, characters.length];
  while (tooLong - fitting > 1) {
    const length = (fitting + tooLong) >> 1;
    if (measure(`${characters.slice(0, length).join('')}…`) <= width) fitting = length;
    else tooLong = length;
  }
  return `${characters.slice(0, fitting).join('')}…`;
}

/** How much wider a bold text is. */
export const BOLD_WIDENING = 1.08;

/** A width that the system fonts stay within, the same on every machine. */
export function estimatedWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[iljtfrI.,:;'|!() -]/.test(character)) ems += 0.38;
    else
      ems += /[mwMW…]|[^\0-\u052f]/.test(character) ? 0.95 : /[A-Z+]/.test(character) ? 0.72 : 0.62;
  }
  return ems * size;
}
