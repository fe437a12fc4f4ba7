/**
 * Makes `instanceof` hold across the ESM and the CommonJS copy of this package, which one app can
 * load side by side.
 */
export function brand(type: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`@bylaw/core/${name}`);
  Object.defineProperty(type.prototype, 'name', {
    value: name,
    writable: true,
    configurable: true,
  });
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, and must not claim its parent's instances.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in value;
    },
  });
}
