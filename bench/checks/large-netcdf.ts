// Cuts one time step at 200 points from large files, beside xarray, each in a process of its own.
// It needs Python with xarray and netCDF4; PYTHON names the interpreter.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readNetcdf, selectTransect } from 'iterloom/transect';
import { record, scriptArguments } from '../harness/recorded.ts';
import { markdownTable } from '../harness/report.ts';

const PYTHON = process.env.PYTHON ?? 'python3';
const RUNS = 3;
const TARGET = { ratio: 1.5, megabytes: 300 };

const FILES = [
  { name: 'classic', format: 'NETCDF3_64BIT_OFFSET', steps: 26 },
  { name: 'CDF-5', format: 'NETCDF3_64BIT_DATA', steps: 150 },
  { name: 'NetCDF-4', format: 'NETCDF4', steps: 26 },
  { name: 'NetCDF-4', format: 'NETCDF4', steps: 150 },
  { name: 'NetCDF-4, zlib', format: 'NETCDF4', steps: 26, compresses: true },
];

/** A step takes 42 MB. Only the first and the last are written, so the rest needs no disk. */
const WRITE = `
import sys, netCDF4, numpy as np
path, kind, steps, compresses = sys.argv[1], sys.argv[2], int(sys.argv[3]), sys.argv[4] == 'true'
with netCDF4.Dataset(path, 'w', format=kind) as file:
    file.set_fill_off()
    sizes = dict(time=steps if kind == 'NETCDF4' and not compresses else None, level=40, lat=361, lon=720)
    for dim, size in sizes.items(): file.createDimension(dim, size)
    for dim, units, start in [('lon', 'degrees_east', 0), ('lat', 'degrees_north', -90)]:
        axis = file.createVariable(dim, 'f8', (dim,))
        axis.units = units
        axis[:] = start + np.arange(sizes[dim]) / 2
    T = file.createVariable('T', 'f4', tuple(sizes), zlib=compresses, complevel=1)
    T[0] = T[steps - 1] = np.random.default_rng(0).normal(280, 1, (40, 361, 720))
`;

const XARRAY = `
import sys, resource, numpy as np, xarray as xr
along = xr.DataArray(0.01 + 0.4 * np.arange(200), dims='point')
T = xr.open_dataset(sys.argv[1], engine='netcdf4')['T'].isel(time=-1).load()
total = T.sel(lon=10 + along, lat=along - 40, method='nearest').values.astype('f8').sum()
print(total, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
`;

async function cut(path: string): Promise<string> {
  const data = await readNetcdf(path, { select: { time: -1 } });
  const points = Array.from({ length: 200 }, (_, i) => [10.01 + 0.4 * i, 0.4 * i - 39.99]);
  const values = selectTransect(data, points, { exact: true }).variables.T.data as Float32Array;
  return `${values.reduce((a, b) => a + b, 0)} ${process.resourceUsage().maxRSS}`;
}

/** The run of median time, from the start of the process to its end. */
function measure(
  program: string,
  args: string[],
): { seconds: number; total: number; megabytes: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const [total, kibibytes] = execFileSync(program, args, { encoding: 'utf8' })
      .split(' ')
      .map(Number);
    return {
      seconds: (performance.now() - start) / 1000,
      total,
      megabytes: (kibibytes * 1024) / 1e6,
    };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
}

function compare(path: string): string {
  const rows = FILES.map(({ name, format, steps, compresses = false }) => {
    execFileSync(PYTHON, ['-c', WRITE, path, format, String(steps), String(compresses)]);
    const ours = measure(process.execPath, [process.argv[1], path]);
    const theirs = measure(PYTHON, ['-c', XARRAY, path]);
    if (!(Math.abs(ours.total - theirs.total) < 1e-3))
      throw new Error(`${name}: the values differ`);
    const ratio = ours.seconds / theirs.seconds;
    return [
      name,
      `${(statSync(path).size / 1e9).toFixed(2)} GB`,
      ...[ours, theirs].map(
        ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
      ),
      `${ratio.toFixed(2)}×`,
      ratio <= TARGET.ratio && ours.megabytes <= TARGET.megabytes ? 'met' : '**missed**',
    ];
  });
  return markdownTable([['Format', 'Size', 'iterloom', 'xarray', 'Ratio of times', ''], ...rows]);
}

if (scriptArguments().length > 0) console.log(await cut(process.argv[2]));
else {
  const folder = mkdtempSync(join(tmpdir(), 'iterloom-bench-'));
  try {
    await record('large-netcdf', compare(join(folder, 'large.nc')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
