import { afterEach, expect, test, vi } from 'vitest';
import { SweepPace } from '../../src/viewer/sweep-pace';

afterEach(() => vi.unstubAllGlobals());

test('a sweep shows its first changes, then one in so many, and its last once it rests', () => {
  const due = [];
  vi.stubGlobal('requestAnimationFrame', (callback) => due.push(callback));
  const frame = () => due.splice(0).forEach((callback) => callback());
  const pace = new SweepPace(4);
  const shown = [];
  for (let change = 1; change <= 10; change++) {
    pace.run(() => shown.push(change));
    frame();
  }
  expect(shown).toEqual([1, 2, 3, 4, 8]);
  frame();
  pace.run(() => shown.push(11));
  expect(shown).toEqual([1, 2, 3, 4, 8, 10, 11]);
});
