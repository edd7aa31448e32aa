// The words and numbers around a picture.
import { listedCoordinates } from '../coordinates-attribute.ts';
import { type Dataset, findVariable, keyword, type Variable } from '../dataset.ts';
import { angleOf, ANGLES, angleUnitsOf, isRotated } from '../roles.ts';
import { DEGREE, shortWay } from '../sphere.ts';
import { hasTimeUnits, timeTexts } from '../times/time-texts.ts';

export interface Label {
  name: string;
  units: string;
}

export function labelOf(key: string, { attrs }: Pick<Variable, 'attrs'>): Label {
  const [long, description, standard, units] = [
    'long_name',
    'description',
    'standard_name',
    'units',
  ].map((name) => (typeof attrs[name] === 'string' ? attrs[name].trim() : ''));
  return { name: long || description || standard.replaceAll('_', ' ') || key, units };
}

export function formatNumber(value: number, digits = 10): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export const formatTime = (iso: string): string => iso.replace('T', ' ').replace(/:00$/, '');

/** The date, and where the section lies along each other dimension that was chosen from. */
export function describeSteps(dataset: Dataset, name: string, chosen: Map<string, number>): string {
  const scalars = Object.entries(dataset.variables).filter(([, { dims }]) => dims.length === 0);
  const own = [...chosen.keys(), ...listedCoordinates(dataset.variables[name])];
  // A forecast also has the time at which it started.
  const times = scalars.filter(
    ([key, time]) => hasTimeUnits(time) && !/ref/i.test(key + keyword(time, 'standard_name')),
  );
  const time = times.find(([key]) => own.includes(key)) ?? times.at(0);
  const date = time && timeTexts(time[1])?.[0];
  const steps = [...new Set([...(time ? [time[0]] : []), ...chosen.keys()])].map((dim) => {
    if (date && dim === time[0]) return formatTime(date);
    const step = findVariable(dataset, dim);
    if (step?.dims.length !== 0) return `${dim}: index ${chosen.get(dim)}`;
    return `${dim}: ${formatNumber(Number(step.data[0]), 7)} ${labelOf(dim, step).units}`.trim();
  });
  return steps.join(', ');
}

function formatAngle(degrees: number, sides: string): string {
  const rounded = Number(degrees.toFixed(2));
  return `${Math.abs(rounded)}°${sides[rounded < 0 ? 1 : 0]}`;
}

/** Where a path is at one of its points, or '' if the dataset does not tell. */
export function describePlace(dataset: Dataset, name: string, dim: string, index: number): string {
  const listed = listedCoordinates(dataset.variables[name]);
  const along = [...listed, ...Object.keys(dataset.variables)].filter(
    (key) => String(findVariable(dataset, key)?.dims) === dim,
  );
  const valueOf = (key: string): number => Number(dataset.variables[key].data[index]);
  const [lon, lat] = ANGLES.map((angle) => {
    const key = along.find(
      (other) =>
        angleOf(other, dataset.variables[other]) === angle &&
        !isRotated(other, dataset.variables[other]),
    );
    if (key === undefined) return NaN;
    return valueOf(key) / (angleUnitsOf(dataset.variables[key]) === 'radians' ? DEGREE : 1);
  });
  if (Number.isFinite(lon + lat)) {
    return `${formatAngle(lat, 'NS')} ${formatAngle(shortWay(lon, 360), 'EW')}`;
  }
  return listed
    .filter(
      (key) => along.includes(key) && !key.startsWith(`${dim}_`) && Number.isFinite(valueOf(key)),
    )
    .map((key) => `${key} ${formatNumber(valueOf(key), 6)}`)
    .join(', ');
}
