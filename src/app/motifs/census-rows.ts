import { type MotifClass, motifClasses } from '../../analysis/census/classes';
import type { Census, MotifCount } from '../../analysis/census/statistics';
import { state } from '../model';
import { chooseMotif } from './choice';

export interface CensusRow extends MotifCount {
  motif: MotifClass;
}

const classes = new Map<string, MotifClass[]>();

export function censusRowsOf({ size, directed, motifs }: Census): CensusRow[] {
  const key = `${size} ${directed}`;
  if (!classes.has(key)) classes.set(key, motifClasses(size, directed));
  return motifs.map((counted, at) => ({ ...counted, motif: classes.get(key)![at] }));
}

export function isChosen({ motif }: CensusRow): boolean {
  return state.value.motif === motif.key;
}

export function toggle(row: CensusRow): void {
  chooseMotif(isChosen(row) ? null : row.motif.key);
}
