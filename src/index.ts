export { nodeMetric } from './analysis/metrics/metrics';
export type { EnrichmentOptions, EnrichmentReport } from './analysis/enrichment/report';
export type { ModuleReport } from './analysis/modules/report';
export type { ModuleOptions } from './analysis/modules/report-run';
export type { BiclusterReport } from './analysis/biclusters/report';
export type { AttachmentOptions } from './formats/attachments/read';
export { ReadError } from './core/errors';
export type { ReadOptions } from './formats/options';
export type { Progress } from './core/task';
export type { NetworkInput, ReadRequest } from './formats/read';
export { filterNetwork, type NetworkFilter } from './graph/cut';
export type { Credit, Network } from './graph/network';
export type {
  FigureOptions as PrintFigureOptions,
  PixelFigureOptions as FigureOptions,
} from './render/export/options';
export type {
  Hover,
  PublicViewer as Viewer,
  Status,
  ViewerEvents,
  ViewerSettings,
} from './viewer/api';
export type { ServiceOptions } from './services/options';
export type { PathwaySearchOptions } from './services/search';
export type { PathwayHit, PathwayHits } from './services/service';
export { computeLayout } from './viewer/compute-layout';
export { createViewer } from './viewer/create';
export { enrich } from './viewer/enrich';
export { reportModules } from './viewer/report-modules';
export { readFiltered as readNetwork } from './viewer/read-network';
export { scoreBiclusters } from './viewer/score-biclusters';
export { searchPathways } from './viewer/search-pathways';
export { writeNetwork } from './viewer/write-network';
export type { ViewerState } from './viewer/state';
export {
  type Census,
  type CensusOptions,
  type CensusProgress,
  countMotifs,
} from './viewer/count-motifs';
