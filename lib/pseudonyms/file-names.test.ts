import { expect, test } from 'vitest';
import { pseudonymisedFileName, sourceEdits, uniqueNames, withFileNames } from './file-names';

const file = { key: 'source', fileName: 'anna_ulm.EAF' };
const [segment] = withFileNames({ segments: [] }, [file]).segments;
const edit = (start, end, replacement) => ({ segmentId: segment.id, start, end, replacement });

test('a file name takes its edits and keeps its extension', () => {
  const edits = [edit(0, 4, 'Name#1'), edit(5, 8, 'Place#1')];
  expect(pseudonymisedFileName(file, edits)).toBe('Name#1_Place#1.EAF');
  expect(sourceEdits(edits)).toEqual([]);
});

test('a replacement cannot lead out of the folder', () => {
  expect(pseudonymisedFileName(file, [edit(0, 4, '../..\\x')])).toBe('_._.._x_ulm.EAF');
});

test('names that differ only in case are kept apart', () => {
  expect(['a.wav', 'A.wav', 'a.wav'].map(uniqueNames())).toEqual([
    'a.wav',
    'A (2).wav',
    'a (3).wav',
  ]);
});
