import { game } from './game';

/**
 * A number from 0 to `bound - 1` that depends on the arguments and the seed alone (SplitMix64's mixer).
 * No draw changes the next, so players of one seed find things in the same places however they steer.
 */
export function random(moment: i32, purpose: i32, bound: i32): i32 {
  return i32(mix(mix(u64(game.seed) + 1) + ((u64(moment) << 32) | u64(u32(purpose)))) % u64(bound));
}

const FIRST_FACTOR: u64 = (u64(0xbf58476d) << 32) | 0x1ce4e5b9;
const SECOND_FACTOR: u64 = (u64(0x94d049bb) << 32) | 0x133111eb;

function mix(value: u64): u64 {
  const first = (value ^ (value >> 30)) * FIRST_FACTOR;
  const second = (first ^ (first >> 27)) * SECOND_FACTOR;
  return second ^ (second >> 31);
}
