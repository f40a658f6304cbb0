import type { FigureSubject } from '../render/export/subject';
import { FIGURE_TYPES, type FigureOptions } from '../render/export/options';
import type { ExportFormat } from './api';

export async function exportFigure(
  subject: FigureSubject,
  format: Exclude<ExportFormat, 'gingham'>,
  options: FigureOptions = {},
): Promise<File> {
  if (!Object.hasOwn(FIGURE_TYPES, format))
    throw new TypeError(`The format must be one of svg, pdf, png, gingham, not "${format}".`);
  const { figureOf } = await import('../render/export/figure');
  const { file, notices } = await figureOf(subject, { ...options, format });
  for (const notice of notices) console.warn(`Gingham: ${notice}`);
  return new File([file], `figure.${format}`, { type: file.type });
}
