import { runService } from 'bylaw-example-kit';
import { startRegistry } from './registry.js';
import { readSettings } from './settings.js';

await runService('The registry', () => startRegistry(readSettings(process.env)));
