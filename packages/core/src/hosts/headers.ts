/**
 * The headers that are computed from a body: its length and its digests. Those of the
 * unredacted body would let a caller confirm a guess at what was taken out.
 */
export const BODY_HEADERS = [
  'content-length',
  'etag',
  'content-md5',
  'digest',
  'content-digest',
  'repr-digest',
];

export function encodedError(encoding: string): Error {
  return new Error(
    `Bylaw cannot filter JSON that is already encoded as ${encoding}. ` +
      'Leave that to compression middleware, or give the route `filter: false`.',
  );
}
