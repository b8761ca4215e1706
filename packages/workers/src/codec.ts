import { Deserializer, Serializer } from 'node:v8';

// These classes clone as threads do. `v8.serialize` does not: it parts views that share a buffer,
// and returns typed arrays as views into the whole message.

export function encode(value: unknown): Buffer {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function decode(bytes: Buffer): unknown {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}
