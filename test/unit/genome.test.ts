import { expect, test } from 'vitest';
import { syntheticGenome } from '../../src/examples/genome';
import { PROCESSES } from '../../src/examples/genome-processes';
import { reportModules } from '../../src/viewer/report-modules';

test("the synthetic genome's modules are found, and named for what was planted", async () => {
  const network = syntheticGenome();
  expect(new Set(network.names).size).toBe(network.names.length);
  const { modules, beyondChance } = await reportModules(network);
  expect(beyondChance).toBe(true);
  const top = modules.filter(({ parent }) => parent === null);
  expect(top.flatMap(({ nodes }) => nodes).sort()).toEqual(network.names.toSorted());
  const processes = top.filter(({ name }) => PROCESSES.some((process) => process.name === name));
  expect(processes.length).toBeGreaterThanOrEqual(10);

  const proteasome = modules.find(({ name }) => name === 'Proteasome');
  expect(modules[proteasome.parent - 1].name).toBe('Protein degradation');
  const compartments = network.nodeAttributes[0].values;
  const chain = modules.find(({ name }) => name === 'Respiratory chain').nodes;
  const inside = chain.filter(
    (name) => compartments[network.names.indexOf(name)] === 'mitochondrion',
  );
  expect(inside.length / chain.length).toBeGreaterThan(0.7);
});
