import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Site {
  url: string;
  close(): Promise<void>;
}

const SUB_PATH = '/some/sub-path';

/** A plain static host on a free port. It serves under a sub-path, so that every test proves one works. */
export async function serveSite(folder = 'dist'): Promise<Site> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
