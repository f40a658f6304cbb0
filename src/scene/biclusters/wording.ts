import { counted } from '../../core/wording';

export function formatResidue(h: number | null): string {
  return h === null ? 'unknown' : String(Number(h.toPrecision(3)));
}

export function formatShare(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function formatEnrichmentP(p: number): string {
  if (p < 1e-300) return '<1e-300';
  return p < 0.001 ? p.toExponential(0) : String(Number(p.toPrecision(2)));
}

export function sizeInWords({
  genes,
  conditions,
}: {
  genes: unknown[];
  conditions: unknown[];
}): string {
  const across = conditions.length > 0 ? ` × ${counted(conditions.length, 'condition')}` : '';
  return counted(genes.length, 'gene') + across;
}
