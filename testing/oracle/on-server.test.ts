import fc from 'fast-check';
import { beforeAll, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { useServer } from '@/testing/server';
import { history } from './histories';
import { play } from './play';
import { ServerWorld } from './server-world';

const server = useServer();
let admin;
beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

/** Few can be played, so each has what only the server does. */
const isRich = (actions) =>
  ['remove', 'export', 'goOffline', 'setScheme'].every((does) =>
    actions.some((each) => each.does === does),
  );
const histories = fc.sample(history.filter(isRich), Number(process.env.SOTTO_ORACLE_RUNS ?? 2));

test.each(histories.map((actions, at) => ({ actions, at })))(
  'history $at gives the model’s files through the sockets and the export',
  { timeout: 120_000 },
  async ({ actions }) => play(await ServerWorld.open(server, admin), actions),
);
