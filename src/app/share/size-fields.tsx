import type { JSX } from 'preact';
import { formatCount } from '../../core/wording';
import type { Drawing } from '../../render/export/drawing';
import { pixelsAcross } from '../../render/export/figure';
import {
  type FigureFormat,
  type FigureOptions,
  type RANGES,
  sizeExpectation,
} from '../../render/export/options';
import {
  COLUMN_WIDTHS,
  MILLIMETRES,
  PRINT_FONT_SIZE,
  printSizeOf,
} from '../../render/export/paper';
import { pixelSizeOf } from '../../render/export/png';
import { Choice, Entry } from '../panel/fields';

const FORMATS = { pdf: 'PDF', svg: 'SVG', png: 'PNG' };
const UNITS = { mm: 'mm', in: 'inches' };
const PRESETS = { 'one-column': 'One column', 'two-columns': 'Two columns' };

/** The format and the size of a figure. Lengths are in millimetres, whichever unit shows. */
export interface PrintSettings {
  format: FigureFormat;
  unit: keyof typeof UNITS;
  width?: number;
  height?: number;
  fontSize?: number;
  dpi?: number;
}

export const USUAL_PRINT: PrintSettings = {
  format: 'pdf',
  unit: 'mm',
  width: COLUMN_WIDTHS['two-columns'],
};

/** Without `hasWidth`, the picture decides its own size. */
export function printOptionsOf(settings: PrintSettings, hasWidth = true): FigureOptions {
  const { width, height, fontSize = PRINT_FONT_SIZE, dpi } = settings;
  if (!hasWidth || !width) return { fontSize, dpi };
  return { width: `${width}mm`, height: height ? `${height}mm` : undefined, fontSize, dpi };
}

function inUnit(millimetres: number, unit: PrintSettings['unit']): number {
  return Number((millimetres / MILLIMETRES[unit]).toFixed(unit === 'mm' ? 1 : 2));
}

/** The size that a drawing comes out in. */
export function sizeLine(drawing: Drawing, settings: PrintSettings): string {
  const { format, unit, dpi } = settings;
  const { width, height, fontSize } = printSizeOf(drawing);
  const sides = `${inUnit(width, unit)} × ${inUnit(height, unit)} ${UNITS[unit]}`;
  const printed = `${sides}, names of ${Number(fontSize.toFixed(1))} pt`;
  if (format !== 'png') return printed;
  const pixels = pixelSizeOf(drawing, pixelsAcross(drawing, { dpi }));
  return `${printed}, ${formatCount(pixels.width)} × ${formatCount(pixels.height)} pixels`;
}

export function SizeFields(props: {
  settings: PrintSettings;
  hasWidth?: boolean;
  onChange: (change: Partial<PrintSettings>) => void;
}): JSX.Element {
  const { settings, hasWidth = true, onChange } = props;
  const { format, unit, width } = settings;
  const entry = (
    key: Exclude<keyof typeof RANGES, 'pixels'>,
    label: string,
    usual: string,
  ): JSX.Element => {
    const [value, isLength] = [settings[key], key === 'width' || key === 'height'];
    const read = (text: string): number => Number(text) * (isLength ? MILLIMETRES[unit] : 1);
    return (
      <Entry
        label={label}
        range={{ min: 0 }}
        placeholder={usual}
        value={value === undefined ? '' : String(isLength ? inUnit(value, unit) : value)}
        validate={(text) =>
          text
            ? sizeExpectation(key, isLength ? `${Math.max(0, read(text))}mm` : read(text))
            : undefined
        }
        onChange={(text) => onChange({ [key]: text ? read(text) : undefined })}
      />
    );
  };
  const preset = Object.entries(COLUMN_WIDTHS).find(([, each]) => each === width)?.[0];
  return (
    <>
      {hasWidth && (
        <div class="field-row size-row">
          <Choice
            label="Size"
            value={preset ?? (width ? 'other' : 'automatic')}
            choices={{
              ...PRESETS,
              automatic: 'Automatic',
              ...(width && !preset && { other: 'Your own' }),
            }}
            onChange={(name) =>
              onChange({ width: COLUMN_WIDTHS[name as keyof typeof PRESETS], height: undefined })
            }
          />
          {entry('width', 'Width', 'auto')}
          {width ? entry('height', 'Height', 'auto') : <span />}
          <Choice
            label="Unit"
            value={unit}
            choices={UNITS}
            onChange={(value) => onChange({ unit: value as PrintSettings['unit'] })}
          />
        </div>
      )}
      <div class="field-row">
        <Choice
          label="Format"
          value={format}
          choices={FORMATS}
          onChange={(value) => onChange({ format: value as FigureFormat })}
        />
        {entry('fontSize', 'Font size (pt)', String(PRINT_FONT_SIZE))}
        {format === 'png' && entry('dpi', 'Resolution (dpi)', '600')}
      </div>
    </>
  );
}
