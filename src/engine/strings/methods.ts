import { hash } from './hash';
import { pattern } from './pattern';
import { roundRobin } from './roundRobin';
import type { StringMethod } from './step';
import { twoWay } from './twoWay';
import { zip } from './zip';

/** The first is the default. */
export const STRING_METHODS: StringMethod[] = [twoWay, hash, roundRobin, zip, pattern];
