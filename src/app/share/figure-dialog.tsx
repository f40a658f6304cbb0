import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatCount } from '../../core/wording';
import type { FigureSubject } from '../../render/export/compose';
import { type Drawing, sizeOf } from '../../render/export/drawing';
import { figureOf, previewOf, usualPixels } from '../../render/export/figure';
import { EXTENTS, type FigureFormat, type FigureOptions } from '../../render/export/options';
import { pixelSizeOf } from '../../render/export/png';
import { Dialog } from '../dialogs';
import { dialog, viewer } from '../model';
import { Choice, Switch } from '../panel/fields';
import { save } from './saving';

const FORMATS = { pdf: 'PDF', svg: 'SVG', png: 'PNG' };
const MILLIMETRES_A_PIXEL = 25.4 / 96;

interface Settings extends FigureOptions {
  format: FigureFormat;
  dark: boolean;
}

/** The last settings are kept, since figures are often made in a series. */
let remembered: Settings = { format: 'pdf', extent: 'view', legend: true, dark: false };

async function subjectIn(dark: boolean): Promise<FigureSubject> {
  const subject = await viewer.figureSubject();
  return { ...subject, state: { ...subject.state, theme: dark ? 'dark' : 'light' } };
}

function Amount(props: {
  label: string;
  value?: number;
  usual: string;
  help: string;
  onChange: (value?: number) => void;
}): JSX.Element {
  const { label, value, usual, help, onChange } = props;
  return (
    <label class="field" title={help}>
      {label}
      <input
        type="number"
        defaultValue={value}
        placeholder={usual}
        onChange={({ currentTarget }) =>
          onChange(currentTarget.value ? currentTarget.valueAsNumber : undefined)
        }
      />
    </label>
  );
}

function sizeLine(drawing: Drawing, { format, pixels }: Settings): string {
  const isPng = format === 'png';
  const { width, height } = isPng
    ? pixelSizeOf(drawing, pixels ?? usualPixels(drawing))
    : sizeOf(drawing.box);
  const sides = [width, height].map((side) => Math.round(side * (isPng ? 1 : MILLIMETRES_A_PIXEL)));
  return `${sides.map(formatCount).join(' × ')} ${isPng ? 'pixels' : 'mm, and sharp at any size'}`;
}

export function FigureDialog(): JSX.Element {
  const [settings, setSettings] = useState(remembered);
  const [preview, setPreview] = useState<{ url: string; drawing: Drawing } | null>(null);
  const [problem, setProblem] = useState('');
  const [notices, setNotices] = useState<string[]>([]);
  const [working, setWorking] = useState('');
  const closing = useMemo(() => new AbortController(), []);
  const { format, extent, width, pixels, legend, dark } = settings;
  const set = (change: Partial<Settings>): void => {
    setSettings((remembered = { ...remembered, ...change }));
    setNotices([]);
  };

  useEffect(() => () => closing.abort(), []);
  useEffect(() => {
    let [url, isStale] = ['', false];
    setProblem('');
    subjectIn(dark)
      .then((subject) => previewOf(subject, { extent, width, legend }))
      .then(({ svg, drawing }) => {
        if (isStale) return;
        url = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
        setPreview({ url, drawing });
      })
      .catch((error: Error) => {
        if (isStale) return;
        setPreview(null);
        setProblem(error.message);
      });
    return () => {
      isStale = true;
      URL.revokeObjectURL(url);
    };
  }, [extent, width, legend, dark]);

  const onSave = async (): Promise<void> => {
    setWorking('Drawing…');
    setProblem('');
    try {
      const figure = await figureOf(await subjectIn(remembered.dark), {
        ...remembered,
        pixels: format === 'png' ? remembered.pixels : undefined,
        signal: closing.signal,
        onProgress: ({ fraction }) => setWorking(`Drawing… ${Math.floor(fraction! * 100)}%`),
      });
      if (closing.signal.aborted) return;
      const name = save(figure.file, `.${format}`);
      if (figure.notices.length === 0) dialog.value = null;
      else setNotices(figure.notices.map((notice) => `Saved ${name}. ${notice}`));
    } catch (error) {
      setProblem((error as Error).message);
    }
    setWorking('');
  };

  return (
    <Dialog title="Export a figure">
      {preview ? (
        <img class="figure-preview" alt="Preview of the figure" src={preview.url} />
      ) : (
        <div class="figure-preview" />
      )}
      <Choice
        label="Extent"
        value={extent!}
        choices={EXTENTS}
        onChange={(value) => set({ extent: value as Settings['extent'] })}
      />
      <div class="field-row">
        <Choice
          label="Format"
          value={format}
          choices={FORMATS}
          onChange={(value) => set({ format: value as FigureFormat })}
        />
        <Amount
          label="Width of the picture"
          help="In pixels of the screen. Names keep their size, so more of them fit a wider picture."
          value={width}
          usual="automatic"
          onChange={(value) => set({ width: value })}
        />
        {format === 'png' && (
          <Amount
            label="Pixels across"
            help="The width of the PNG."
            value={pixels}
            usual={preview ? String(usualPixels(preview.drawing)) : ''}
            onChange={(value) => set({ pixels: value })}
          />
        )}
      </div>
      <div class="field-row">
        <Switch label="Legend" value={legend!} onChange={(value) => set({ legend: value })} />
        <Switch label="Dark paper" value={dark} onChange={(value) => set({ dark: value })} />
      </div>
      {notices.map((notice) => (
        <p key={notice} class="note" role="status">
          {notice}
        </p>
      ))}
      {problem && (
        <p class="dialog-problem" role="alert">
          {problem}
        </p>
      )}
      <div class="dialog-actions">
        <p class="faint" role="status">
          {working || (preview && sizeLine(preview.drawing, settings))}
        </p>
        <button class="button" disabled={working !== ''} onClick={onSave}>
          Save
        </button>
      </div>
    </Dialog>
  );
}
