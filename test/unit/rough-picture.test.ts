import { expect, test } from 'vitest';
import { shareArrays, transferableBuffers } from '../../src/core/buffers';
import { Random } from '../../src/core/random';
import { copyForWorker } from '../../src/core/stepwise-copy';
import { GrowingPicture, roughPictureOf } from '../../src/scene/rough-picture';
import { networkOf } from './support/networks';

const marksOf = ({ tones, width, height }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(tones.subarray(y * width, (y + 1) * width), (tone) => (tone ? '#' : '.')).join(''),
  );

function batchOf(names, pairs) {
  const [sources, targets] = [0, 1].map((end) => Uint32Array.from(pairs, (pair) => pair[end]));
  return { names, sources, targets };
}

test('a growing picture has sources and targets as they come, and one line for a name in two files', () => {
  const growing = new GrowingPicture();
  growing.add(
    batchOf(
      ['A', 'B', 'C'],
      [
        [0, 1],
        [0, 2],
      ],
    ),
  );
  expect(marksOf(growing.picture(0))).toEqual(['##']);
  growing.add(
    batchOf(
      ['D', 'C', 'A'],
      [
        [0, 1],
        [2, 0],
      ],
    ),
  );
  expect(marksOf(growing.picture(0))).toEqual(['###', '.#.']);
  expect(growing.picture(0)).toMatchObject({ isPartial: true, relations: 4 });
});

test('it does not depend on how the relations are batched, while its bins merge', () => {
  const random = new Random(1);
  const names = Array.from({ length: 5000 }, (_, id) => `n${id}`);
  const pairs = Array.from({ length: 9000 }, () => [random.below(1500), random.below(5000)]);
  const [atOnce, inSteps] = [new GrowingPicture(), new GrowingPicture()];
  atOnce.add(batchOf(names, pairs));
  for (let at = 0; at < pairs.length; at += 300)
    inSteps.add(batchOf(names, pairs.slice(at, at + 300)));
  expect(marksOf(inSteps.picture(1))).toEqual(marksOf(atOnce.picture(1)));
  expect(inSteps.picture(1).tones.join()).toBe(atOnce.picture(1).tones.join());
});

test('a full matrix has one tone, in its narrower last bins too', () => {
  const growing = new GrowingPicture();
  const names = Array.from({ length: 515 }, (_, id) => `n${id}`);
  for (let row = 0; row < 3; row++)
    growing.add(
      batchOf(
        names,
        names.map((_, id) => [row, id]),
      ),
    );
  expect(new Set(growing.picture(1).tones).size).toBe(1);
});

test('a rough picture has hubs first, and an undirected relation in both of its cells', () => {
  const star = (type) =>
    networkOf(4, [
      [2, type, 0],
      [2, type, 1],
    ]);
  expect(marksOf(roughPictureOf(star(0)))).toEqual(['##']);
  expect(marksOf(roughPictureOf(star(2)))).toEqual(['.##', '#..', '#..']);
});

test('shared arrays go to a worker as they are, and others as copies', async () => {
  const long = () => Uint32Array.from({ length: 2 ** 17 }, (_, at) => at);
  const twice = long();
  const value = {
    first: twice,
    list: [{ again: twice, part: long().subarray(5) }],
    short: Uint8Array.of(7),
  };
  const before = await copyForWorker(value);
  expect(before.list[0].part.buffer).not.toBe(value.list[0].part.buffer);
  shareArrays(value);
  expect(value.first.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect([value.first[9], value.list[0].part[0], before.list[0].part[0]]).toEqual([9, 5, 5]);
  expect(transferableBuffers(value)).toEqual([value.short.buffer]);
  expect((await copyForWorker(value)).list[0].again).toBe(value.first);
});
