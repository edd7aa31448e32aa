// All that is used of d3. Its modules run statements as they load, which no bundler could drop, so
// the build moves them inside this function: see scripts/build/lazy-d3.js.
import { ticks } from 'd3-array';
import { contours } from 'd3-contour';
import { scaleLinear, scaleLog } from 'd3-scale';
import {
  interpolateBlues,
  interpolateBrBG,
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolatePlasma,
  interpolatePuOr,
  interpolateRdBu,
  interpolateSpectral,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { ColorScheme } from './section-options.ts';

interface D3 {
  contours: typeof contours;
  scaleLinear: typeof scaleLinear;
  scaleLog: typeof scaleLog;
  ticks: typeof ticks;
  /** Each gives the colour at a share of the way from the lowest value to the highest. */
  schemes: Record<ColorScheme, (share: number) => string>;
}

export function d3(): D3 {
  const schemes: D3['schemes'] = {
    viridis: interpolateViridis,
    cividis: interpolateCividis,
    inferno: interpolateInferno,
    magma: interpolateMagma,
    plasma: interpolatePlasma,
    turbo: interpolateTurbo,
    blues: interpolateBlues,
    blueRed: (share) => interpolateRdBu(1 - share),
    brownGreen: interpolateBrBG,
    purpleOrange: interpolatePuOr,
    spectral: (share) => interpolateSpectral(1 - share),
  };
  return { contours, scaleLinear, scaleLog, ticks, schemes };
}
