import { defineConfig, type Plugin } from 'vite';

/** The worker is made from a blob, so it inherits this too and cannot connect to anything. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  'img-src data:',
  'worker-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only the built page gets the policy, since the development server needs a socket. */
const staticPage: Plugin = {
  name: 'static-page',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html) =>
      html
        .replace(
          '<title>',
          `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n    <title>`,
        )
        // A browser loads neither modules nor cross-origin files into a page opened from disk.
        .replace('type="module"', 'defer')
        .replaceAll(' crossorigin', ''),
  },
};

export default defineConfig({
  base: './',
  plugins: [staticPage],
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { output: { format: 'iife' } },
  },
});
