/** A fault in a request, with a message for the client. */
export class ClientError extends Error {
  readonly expose = true;

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
