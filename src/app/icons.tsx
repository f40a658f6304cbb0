import type { JSX } from 'preact';
import { sectorPath } from '../scene/colours';
import { drawsPies, NO_SECTOR } from '../scene/scene';
import { colours, scene, sectoring, state } from './model';

const PATHS = {
  panel: 'M2.5 3.5h13v11h-13zM7 3.5v11',
  inspector: 'M2.5 3.5h13v11h-13zM11 3.5v11',
  search: 'M12 12l3.5 3.5M8 3a5 5 0 100 10A5 5 0 008 3z',
  lens: 'M9 2.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM5.8 8.4a3.4 3.4 0 012.6-2.6',
  select: 'M3 6V3h3M12 3h3v3M15 12v3h-3M6 15H3v-3M8 3h2M8 15h2M3 8v2M15 8v2',
  pan: 'M9 2v14M2 9h14M7 4l2-2 2 2M7 14l2 2 2-2M4 7L2 9l2 2M14 7l2 2-2 2',
  orbit:
    'M12 5.3c2.4.6 4 1.9 4 3.2 0 2-3.1 3.5-7 3.5S2 10.5 2 8.5C2 7.2 3.6 5.9 6 5.3M8 9.8l2.2 2.2L8 14.2',
  plus: 'M9 4v10M4 9h10',
  minus: 'M4 9h10',
  fit: 'M3 7V3h4M11 3h4v4M15 11v4h-4M7 15H3v-4',
  close: 'M5 5l8 8M13 5l-8 8',
  down: 'M5.5 7.5L9 11l3.5-3.5',
  help: 'M6.5 6.8a2.5 2.5 0 114 2c-.9.6-1.5 1-1.5 2.2M9 13.8v.2',
  undo: 'M6.5 3.5l-3 3 3 3M3.5 6.5h7a4 4 0 010 8H8',
  redo: 'M11.5 3.5l3 3-3 3M14.5 6.5h-7a4 4 0 000 8H10',
  theme: 'M14.8 10.6A6 6 0 017.4 3.2a6 6 0 107.4 7.4z',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 18 18" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  icon: IconName;
  label: string;
  pressed?: boolean;
  onClick: () => void;
}): JSX.Element {
  const { icon, label, pressed, onClick } = props;
  return (
    <button
      class="icon-button"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

/** One sector, as the picture draws it. */
export function SectorIcon({ sector }: { sector: number }): JSX.Element {
  const isWhole = scene.value && !drawsPies(scene.value, state.value.colourBlind);
  return (
    <svg class="sector" viewBox={isWhole ? '-1.3 -1.3 2.6 2.6' : '-1 -1 2 2'} aria-hidden="true">
      <circle r="1" />
      <path
        d={sectorPath(sector, isWhole ? 1 : colours.value.length)}
        fill={colours.value[sector]}
      />
    </svg>
  );
}

/** In a picture that colours by something else, a type has a plain mark. */
export function LegendMark({ type }: { type: number }): JSX.Element | null {
  const diagram = scene.value?.kind === 'diagram' && scene.value.diagram;
  const showsTypes = diagram
    ? diagram.pens.some(({ colour }) => colour.startsWith('sector:'))
    : scene.value?.kind !== 'grid' || scene.value.cellsShow !== 'weight';
  return showsTypes ? <Sector type={type} /> : <PlainMark />;
}

function PlainMark(): JSX.Element {
  return (
    <svg class="sector" viewBox="-1.3 -1.3 2.6 2.6" aria-hidden="true">
      <circle r="1" />
      <path d={sectorPath(0, 1)} fill="var(--faint)" />
    </svg>
  );
}

/** A type's sector, where sectors stand for types. */
export function Sector({ type }: { type: number }): JSX.Element | null {
  const { sectors, sectorOfType } = sectoring.value;
  // Until its own scene comes, a view may list a type that the last one lacks.
  if (sectorOfType && (sectorOfType[type] ?? NO_SECTOR) === NO_SECTOR)
    return <span class="sector" />;
  const isHeatMap = scene.value?.kind === 'grid' && scene.value.cellsShow === 'weight';
  if (isHeatMap && sectors.length === 1) return <PlainMark />;
  return sectorOfType && <SectorIcon sector={sectorOfType[type]} />;
}

export function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="0 0 5 5" aria-hidden="true">
      <path d="M1 0h1v5H1zM3 0h1v5H3z" />
      <path d="M0 1h5v1H0zM0 3h5v1H0z" />
    </svg>
  );
}
