import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { interceptResponse } from './intercept.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const BODY = '{"id":1,"secret":2}';

const strip = (text) => text.replace(',"secret":2', '');
const refuse = () => {
  throw new Error('refused');
};
const later = (filter) => (body) => new Promise(setImmediate).then(() => filter(body));

async function answer(listener) {
  const server = createServer((_request, response) => listener(response)).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
  return { status: response.status, headers: response.headers, text: await response.text() };
}

function guard(response, filter) {
  return interceptResponse(response, filter, (error) => response.end(error.message));
}

describe.each([
  ['a filter that answers at once', (filter) => filter],
  ['a filter that returns a promise', later],
])('%s', (_name, timed) => {
  it('filters, and calls the callback of `end`', async () => {
    let finished;
    const { text } = await answer((response) => {
      guard(response, timed(strip));
      finished = new Promise((resolve) => response.end(BODY, resolve));
    });
    expect(text).toBe('{"id":1}');
    await finished;
  });

  it('runs every filter once, the latest first', async () => {
    const { text } = await answer((response) => {
      for (const mark of ['a', 'b'])
        guard(
          response,
          timed((body) => body + mark),
        );
      response.end(BODY);
    });
    expect(text).toBe(`${BODY}ba`);
  });

  it('hands a failure to `onError`, and drops what the handler goes on to write', async () => {
    const { status, text } = await answer((response) => {
      guard(response, timed(refuse));
      response.writeHead(200, JSON_TYPE).end(BODY);
      response.write(BODY);
      response.end(BODY);
    });
    expect([status, text]).toEqual([500, 'refused']);
  });

  it.each([
    ['throws', refuse],
    ['sends what is refused again', (response) => response.writeHead(200).end(BODY)],
  ])('ends the request itself if `onError` %s', async (_how, onError) => {
    const { status, text } = await answer((response) => {
      interceptResponse(response, timed(refuse), () => onError(response));
      response.end(BODY);
    });
    expect([status, text]).toEqual([500, '']);
  });

  it('cuts the connection if the status has already left', async () => {
    const request = answer((response) => {
      guard(response, timed(refuse));
      response.writeHead(200, JSON_TYPE).flushHeaders();
      response.end(BODY);
    });
    await expect(request).rejects.toThrow(/terminated|fetch failed/);
  });
});

it('keeps the repeated headers of `writeHead`', async () => {
  const { headers } = await answer((response) => {
    guard(response, strip);
    response.writeHead(200, ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(BODY);
  });
  expect(headers.getSetCookie()).toEqual(['a=1', 'b=2']);
});

it.each([
  ['latin1', 200, '{"id":1}'],
  ['hex', 500, expect.stringContaining('UTF-8')],
])('never lets JSON written as %s out unfiltered', async (encoding, status, text) => {
  const result = await answer((response) => {
    guard(response, strip);
    response.writeHead(200, JSON_TYPE).end(Buffer.from(BODY).toString(encoding), encoding);
  });
  expect(result).toMatchObject({ status, text });
});

it('does not hold back plain text that only begins with a bracket', async () => {
  const { text } = await answer((response) => {
    guard(response, (body) => body);
    response.write('[12:00] up');
    response.end(` ${response.headersSent}`);
  });
  expect(text).toBe('[12:00] up true');
});

it('takes off one filter and leaves the other', async () => {
  const { text } = await answer((response) => {
    guard(response, strip);
    guard(response, refuse)();
    response.end(BODY);
  });
  expect(text).toBe('{"id":1}');
});
