import type { Metadata } from 'h5wasm';
import { describe } from '../../../errors/checks.ts';
import { type AttributeValue, product } from '../../dataset.ts';
import { badFile } from '../netcdf-error.ts';
import { attributeOf, decodeText, type StoredAttributes } from '../stored.ts';
import { arrayKind, FLOAT, STRING } from './array-kind.ts';
import type { MountedFile } from './mounted-file.ts';
import { stringsAt } from './strings.ts';

const BOOKKEEPING =
  /^(CLASS|NAME|DIMENSION_LIST|DIMENSION_LABELS|REFERENCE_LIST|_Netcdf4(Dimid|Coordinates)|_NCProperties|_nc3_strict)$/;

/** `undefined` if it is of a type that the file defines for itself. */
async function readValue(
  file: MountedFile,
  path: string,
  name: string,
  metadata: Metadata,
): Promise<AttributeValue | undefined> {
  const { shape, size, type, vlen } = metadata;
  const Kind = arrayKind(metadata);
  if (!Kind) return undefined;
  if (!shape) return type === STRING ? '' : [];
  const count = product(shape);
  if (count * size > file.source.size) {
    throw badFile(`the file is corrupt: attribute ${describe(name)} is larger than it`);
  }
  return file.callWithMemory(count * size, undefined, (h5, pointer) => {
    h5.get_attribute_data(file.id, path, name, BigInt(pointer));
    const bytes = h5.HEAPU8.slice(pointer, pointer + count * size);
    if (type !== STRING) return attributeOf(new Kind(bytes.buffer));
    const texts = vlen
      ? stringsAt(h5, pointer, count)
      : Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
    if (vlen) h5.reclaim_vlen_memory(file.id, path, name, BigInt(pointer));
    return count === 1 ? decodeText(texts[0]) : texts.map(decodeText);
  });
}

/** The attributes of a group or variable. By default, those that its author gave it. */
export async function readAttributes(
  file: MountedFile,
  path: string,
  isWanted = (name: string): boolean => !BOOKKEEPING.test(name),
): Promise<StoredAttributes> {
  const entries: [string, AttributeValue][] = [];
  const floatAttrs = new Set<string>();
  const names = await file.call((h5) => h5.get_attribute_names(file.id, path));
  for (const name of names.filter(isWanted)) {
    const metadata = await file.call((h5) => h5.get_attribute_metadata(file.id, path, name));
    const value = await readValue(file, path, name, metadata);
    if (value !== undefined) entries.push([name, value]);
    if (metadata.type === FLOAT) floatAttrs.add(name);
  }
  return { attrs: Object.fromEntries(entries), floatAttrs };
}
