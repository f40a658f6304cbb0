export const EXAMPLE_TITLES = {
  pathway: 'Dense pathway',
  genome: 'Modules of a genome',
  regulatory: 'Whole-genome regulation',
  biclusters: 'Planted biclusters',
};

export type ExampleName = keyof typeof EXAMPLE_TITLES;

export function isExampleName(name: string): name is ExampleName {
  return Object.hasOwn(EXAMPLE_TITLES, name);
}
