/**
 * Express changes the prototype of its request and response, after which V8 builds a new hidden
 * class for each property that either gets, and a guard adds a dozen. Deleting a property turns an
 * object into a hash table, where that is cheap. docs/performance.md has the measurement.
 */
export function useDictionaryMode(request: object & { readonly res?: object | undefined }): void {
  if (!request.res || !('baseUrl' in request)) return;
  deleteAndPutBack(request, 'complete');
  deleteAndPutBack(request.res, 'sendDate');
}

function deleteAndPutBack(message: object, name: string): void {
  const value: unknown = Reflect.get(message, name);
  if (Object.hasOwn(message, name) && Reflect.deleteProperty(message, name))
    Reflect.set(message, name, value);
}
