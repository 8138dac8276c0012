import { expect, test } from 'vitest';
import { labelOf } from '../../read/dataset/sourceRows';
import { datasetOf } from '../../testing/datasets';
import { ChunkReceiver, buffersOf, extractChunks } from './workerTransfer';

test('many groups and labels cross over in chunks, and all arrive in order', () => {
  const ids = [...Array(45_000).keys()];
  const [groups, labels] = [
    ids.map((id) => `chr${id}`),
    ids.map((id) => `gène ${id} `.repeat(5).trim()),
  ];
  const dataset = datasetOf(ids.map((id) => `${groups[id]}\t1\t2\t${labels[id]}`).join('\n'));

  const chunks = extractChunks(dataset);
  expect(chunks.map(({ list }) => list)).toEqual([0, 0, 0, 2, 2, 2]);
  const receiver = new ChunkReceiver();
  for (const chunk of chunks) receiver.add(structuredClone(chunk));
  const arrived = structuredClone(dataset, { transfer: buffersOf(dataset) });
  expect([arrived.groups, arrived.rows.blocks]).toEqual([[], []]);

  receiver.restore(arrived);
  expect(arrived.groups).toEqual(groups);
  expect(ids.map((id) => labelOf(arrived, id))).toEqual(labels);
});

test('the keys of subgroups cross over too', () => {
  const dataset = datasetOf('a,b,start,end\nx,y,1,2', { group: 0, subgroup: 1 });
  const receiver = new ChunkReceiver();
  for (const chunk of extractChunks(dataset)) receiver.add(structuredClone(chunk));
  const arrived = structuredClone(dataset);
  receiver.restore(arrived);
  expect(arrived.keys).toEqual([['x', 'y']]);
});
