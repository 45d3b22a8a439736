import { transfer } from 'comlink';

type TypedArray = Int32Array | Float64Array;

/** The value with each typed array in it replaced. Whatever holds none is shared, not copied. */
function mapArrays(value: unknown, replace: (array: TypedArray) => TypedArray): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return replace(value as TypedArray);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, mapArrays(item, replace)]));
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const source = value as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    const item = mapArrays(source[key], replace);
    if (Object.is(item, source[key])) continue;
    copy ??= (isArray ? [...value] : { ...value }) as Record<string, unknown>;
    copy[key] = item;
  }
  return copy ?? value;
}

/** Moves the typed arrays in an argument to the worker that is called. They are empty here afterwards. */
export function handOver<T extends object>(value: T): T {
  const buffers = new Set<ArrayBufferLike>();
  mapArrays(value, (array) => (buffers.add(array.buffer), array));
  return transfer(value, [...buffers]);
}

/** A result whose typed arrays travel as transferred slices, so that the cache keeps its own. */
export function asResult(value: unknown): unknown {
  const slices = new Map<TypedArray, TypedArray>();
  const result = mapArrays(value, (array) => {
    const slice = slices.get(array) ?? array.slice();
    slices.set(array, slice);
    return slice;
  });
  const buffers = [...slices.values()].map(({ buffer }) => buffer);
  return buffers.length > 0 ? transfer(result, buffers) : value;
}
