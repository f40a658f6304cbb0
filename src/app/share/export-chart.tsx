import type { JSX } from 'preact';
import type { Chart } from '../../render/charts/chart';
import { dialog, problem } from '../model';

/** Opens the dialog for figures on a panel's plot. `chart` is null while there is nothing to export. */
export function ExportChart({ chart }: { chart: (() => Chart) | null }): JSX.Element {
  const open = (): void => {
    const made = chart!();
    import('./chart-dialog').then(
      ({ ChartDialog }) => (dialog.value = () => <ChartDialog chart={made} />),
      (error: Error) => (problem.value = error.message),
    );
  };
  return (
    <button class="link export-chart" disabled={!chart} onClick={open}>
      Export figure…
    </button>
  );
}
