import { SWEEP_LANES } from '../depth/sweep';
import type { Operation } from '../operation';
import { counterMethod } from './method';
import { findOverlaps } from './problem';

export const overlapsOperation: Operation = {
  id: 'overlaps',
  name: 'Overlaps',
  question: 'Where do intervals overlap, and how many at once?',
  markName: 'overlap',
  fileSuffix: 'overlaps',
  second: null,
  findsShared: true,
  options: ['ends', 'depth', 'min', 'details'],
  lanes: SWEEP_LANES,
  methods: [counterMethod],
  solve: findOverlaps,
};
