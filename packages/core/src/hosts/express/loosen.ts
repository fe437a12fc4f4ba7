/**
 * Makes it cheap to add properties to Express's request or response. Express changes their
 * prototype, after which V8 builds a new hidden class for each property that each of them gets.
 * Deleting a property turns the object into a hash table, so one is deleted and put back.
 */
export function loosen(message: object, name: string): void {
  if (!Object.hasOwn(message, name)) return;
  const value: unknown = Reflect.get(message, name);
  Reflect.deleteProperty(message, name);
  Reflect.set(message, name, value);
}
