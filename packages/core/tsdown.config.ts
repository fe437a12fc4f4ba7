import { defineConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

export default defineConfig({
  ...library,
  entry: {
    index: 'src/index.ts',
    client: 'src/client.ts',
    node: 'src/node/index.ts',
    http: 'src/http.ts',
    internal: 'src/internal.ts',
    'internal-http': 'src/internal-http.ts',
    'internal-node': 'src/node/internal.ts',
  },
});
