/**
 * Names a policy by its content, so that processes with the same one report the same version.
 * It is two 32-bit multiplicative hashes: a label, and no defence against forgery. The platform's
 * own digests are asynchronous in a browser.
 */
export function versionOf(texts: readonly string[]): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  const add = (unit: number): void => {
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x85ebca6b);
    b ^= b >>> 15;
  };
  for (const text of texts) {
    add(text.length);
    for (let at = 0; at < text.length; at += 1) add(text.charCodeAt(at));
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
