import { PayloadTooLargeException } from '@nestjs/common';

export async function readBytes(chunks: AsyncIterable<Uint8Array>, max: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > max) throw new PayloadTooLargeException(`The data is larger than ${max} bytes.`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
