import { Zip, ZipDeflate } from 'fflate';
import type { MarketData } from '../../engine/data/market/marketData';
import { nativeFiles } from './nativeFiles';

/** A data set as a zip in the native layout. With `templates`, the kinds that it lacks come as a header alone. */
export function zipDataSet(data: MarketData, templates = false): Blob {
  const packed: BlobPart[] = [];
  const encoder = new TextEncoder();
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes as Uint8Array<ArrayBuffer>);
  });
  for (const file of nativeFiles(data, templates)) {
    const entry = new ZipDeflate(file.name, { level: 1 });
    zip.add(entry);
    for (const part of file.parts()) entry.push(encoder.encode(part));
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(packed, { type: 'application/zip' });
}
