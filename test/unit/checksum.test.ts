import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32 } from '../../src/formats/checksum';
import { SEEDED } from './support/networks';

test('the checksum is that of gzip, wherever the bytes are cut', () =>
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 99, size: 'max' }), fc.nat(99), (bytes, cut) => {
      const packed = gzipSync(bytes);
      expect(crc32(bytes.subarray(cut), crc32(bytes.subarray(0, cut)))).toBe(
        packed.readUInt32LE(packed.length - 8),
      );
    }),
    SEEDED,
  ));
