// A server in a process of its own. It tells its parent its port, and ends with its parent.
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

const [framework, side] = process.argv.slice(2);
const { create } = (await import(`./${framework}.js`)) as {
  create: (guarded: boolean) => Server | Promise<Server>;
};
const server = await create(side === 'guarded');
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
process.on('disconnect', () => process.exit());
