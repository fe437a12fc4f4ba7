import { runService } from 'bylaw-example-kit';
import { startNetworks } from './service.js';
import { readSettings } from './settings.js';

await runService('The network service', () => startNetworks(readSettings(process.env)));
