import { expect, it } from 'vitest';
import { globFault } from '../../src/go/glob.js';
import { faultyPart } from '../helpers/fault.js';

it.each([
  ['/var/log/**/{a,b{c,d}}[!0-9\\]].log', undefined],
  ['/var/log/\\[a', undefined],
  ['C:\\logs\\{a,b}\\', undefined],
  ['C:\\logs\\a[', '['],
  ['/var/log/[a', '['],
  ['/var/log/[^]', '[^]'],
  ['/var/log/{a,b', '{'],
  ['/var/log/a}', '}'],
  ['/var/log\\', '\\'],
])('the glob %s is at fault at %s', (glob, part) => expect(faultyPart(globFault, glob)).toBe(part));
