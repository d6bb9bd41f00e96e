// The header of a code is a list of whole numbers, each written as unsigned LEB128.
import { checkWhole } from './checks.js';

export function toBytes(numbers: number[]): number[] {
  const bytes: number[] = [];
  for (let number of numbers) {
    for (; number >= 128; number >>>= 7) bytes.push((number & 127) | 128);
    bytes.push(number);
  }
  return bytes;
}

export type NumberReader = ReturnType<typeof createNumberReader>;

export function createNumberReader(bytes: Uint8Array) {
  let offset = 0;
  return {
    /** The next number. Its name is for the error, if it is out of range. */
    read(name: string, most = 2 ** 32 - 1, least = 0): number {
      let number = 0;
      for (let weight = 1; offset < bytes.length; weight *= 128) {
        const byte = bytes[offset++]!;
        number += (byte & 127) * weight;
        if (byte < 128) return checkWhole(name, number, least, most);
      }
      throw new Error('It ends too soon.');
    },
    /** The bytes that have not been read. */
    rest: () => bytes.subarray(offset),
  };
}
