import { expect, test } from 'vitest';
import { NetworkService } from '../../src/viewer/network-service';
import { SceneFeed } from '../../src/viewer/scene-feed';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { networkOf } from './support/networks';

test('a change made on seeing the preview gets its scene', async () => {
  const network = networkOf(['b', 'a'], [[0, 0, 1]]);
  const service = new NetworkService();
  service.adopt(network);
  const worker = { network, scene: service.scene.bind(service) };
  const shown = [];
  const follows = [];
  const follow = (order) =>
    follows.push(feed.follow(worker, withChange(DEFAULT_STATE, { order }), {}));
  const feed = new SceneFeed({
    prepareFor: async () => undefined,
    onScene: (_, { isPreview, columns }) => {
      if (isPreview) follow('name');
      else shown.push([...columns.members]);
    },
    onProgress: () => undefined,
    onDone: () => undefined,
    onError: (error) => shown.push(error),
  });
  follow('similarity');
  for (const following of follows) await following;
  expect([feed.isPending, shown]).toEqual([false, [[1, 0]]]);
});
