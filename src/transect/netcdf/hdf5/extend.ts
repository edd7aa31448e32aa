import { product, type VariableData } from '../../dataset.ts';
import { axesOf, offsetsAlong } from '../../layout.ts';
import { type ArrayKind, isBig, isFloat } from '../../values.ts';
import type { StoredVariable } from '../stored.ts';
import { SIGNED } from './array-kind.ts';

/** A variable is stored only as far along an unlimited dimension as it was written. */
export function extend(variable: StoredVariable, sizes: Map<string, number>): StoredVariable {
  const { dims, Kind, isText } = variable;
  const shape = dims.map((dim) => sizes.get(dim) as number);
  if (shape.every((size, axis) => size === variable.shape[axis])) return variable;
  const fill = '_FillValue' in variable.attrs ? variable.attrs._FillValue : defaultFill(Kind);
  const read = (): VariableData => {
    const written = variable.read();
    const data = new Kind(product(shape));
    if (!isText) data.fill((isBig(data) ? BigInt(fill as number) : fill) as never);
    const axes = axesOf({ dims, shape }).map((axis, i) => ({ ...axis, size: variable.shape[i] }));
    offsetsAlong(axes).forEach((offset, i) => (data[offset] = written[i]));
    return data;
  };
  const attrs = isText ? variable.attrs : { ...variable.attrs, _FillValue: fill };
  return { ...variable, shape, attrs, read };
}

/** What the NetCDF library puts where nothing was written. */
function defaultFill(Kind: ArrayKind): number | bigint {
  if (isFloat(new Kind(0))) return NaN;
  if (Kind === BigInt64Array) return 2n - 2n ** 63n;
  if (Kind === BigUint64Array) return 2n ** 64n - 2n;
  const range = 2 ** (8 * Kind.BYTES_PER_ELEMENT);
  return (SIGNED as ArrayKind[]).includes(Kind) ? 1 - range / 2 : range - 1;
}
