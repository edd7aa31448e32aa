// The parametric vertical coordinates in appendix D of the CF conventions, by standard name.

/** The value of each term at one cell. `k` numbers its level, from 1. */
export type Terms = Record<string, number>;

export interface Formula {
  gives: 'pressure' | 'height';
  /** The terms that differ from level to level. */
  levels: string[];
  /** The terms with units. The first that states them sets those of the result. */
  sized: string[];
  /** The other terms. */
  plain?: string[];
  /** The terms that may be left out, and what they then are. */
  defaults?: Terms;
  compute(terms: Terms): number;
}

function stretching(s: number, a: number, b: number): number {
  // The limit for no stretching, where the formula is 0 / 0.
  if (a === 0) return s;
  const surface = Math.sinh(a * s) / Math.sinh(a);
  return (1 - b) * surface + b * (Math.tanh(a * (s + 0.5)) / (2 * Math.tanh(a / 2)) - 0.5);
}

/** A name may have several forms, which their terms tell apart. */
export const FORMULAS: Record<string, Formula[]> = {
  atmosphere_ln_pressure_coordinate: [
    { gives: 'pressure', levels: ['lev'], sized: ['p0'], compute: (t) => t.p0 * Math.exp(-t.lev) },
  ],
  atmosphere_sigma_coordinate: [
    {
      gives: 'pressure',
      levels: ['sigma'],
      sized: ['ps', 'ptop'],
      defaults: { ptop: 0 },
      compute: (t) => t.ptop + t.sigma * (t.ps - t.ptop),
    },
  ],
  atmosphere_hybrid_sigma_pressure_coordinate: [
    {
      gives: 'pressure',
      levels: ['ap', 'b'],
      sized: ['ps', 'ap'],
      compute: (t) => t.ap + t.b * t.ps,
    },
    {
      gives: 'pressure',
      levels: ['a', 'b'],
      sized: ['ps', 'p0'],
      compute: (t) => t.a * t.p0 + t.b * t.ps,
    },
  ],
  atmosphere_hybrid_height_coordinate: [
    {
      gives: 'height',
      levels: ['a', 'b'],
      sized: ['orog', 'a'],
      compute: (t) => t.a + t.b * t.orog,
    },
  ],
  atmosphere_sleve_coordinate: [
    {
      gives: 'height',
      levels: ['a', 'b1', 'b2'],
      sized: ['zsurf1', 'zsurf2', 'ztop'],
      compute: (t) => t.a * t.ztop + t.b1 * t.zsurf1 + t.b2 * t.zsurf2,
    },
  ],
  ocean_sigma_coordinate: [
    {
      gives: 'height',
      levels: ['sigma'],
      sized: ['depth', 'eta'],
      defaults: { eta: 0 },
      compute: (t) => t.eta + t.sigma * (t.depth + t.eta),
    },
  ],
  ocean_s_coordinate: [
    {
      gives: 'height',
      levels: ['s'],
      sized: ['depth', 'eta', 'depth_c'],
      plain: ['a', 'b'],
      defaults: { eta: 0 },
      compute: (t) =>
        t.eta * (1 + t.s) + t.depth_c * t.s + (t.depth - t.depth_c) * stretching(t.s, t.a, t.b),
    },
  ],
  ocean_s_coordinate_g1: [
    {
      gives: 'height',
      levels: ['s', 'c'],
      sized: ['depth', 'eta', 'depth_c'],
      defaults: { eta: 0 },
      compute(t) {
        const atRest = t.depth_c * t.s + (t.depth - t.depth_c) * t.c;
        return atRest + t.eta * (1 + atRest / t.depth);
      },
    },
  ],
  ocean_s_coordinate_g2: [
    {
      gives: 'height',
      levels: ['s', 'c'],
      sized: ['depth', 'eta', 'depth_c'],
      defaults: { eta: 0 },
      compute: (t) =>
        t.eta + ((t.eta + t.depth) * (t.depth_c * t.s + t.depth * t.c)) / (t.depth_c + t.depth),
    },
  ],
  ocean_sigma_z_coordinate: [
    {
      gives: 'height',
      levels: ['sigma', 'zlev'],
      sized: ['depth', 'eta', 'depth_c', 'zlev'],
      plain: ['nsigma'],
      defaults: { eta: 0, nsigma: NaN },
      compute(t) {
        // Newer files leave out the term that a level does not use. Older ones count the levels.
        const followsBed = Number.isNaN(t.zlev) || (!Number.isNaN(t.sigma) && t.k <= t.nsigma);
        return followsBed ? t.eta + t.sigma * (Math.min(t.depth_c, t.depth) + t.eta) : t.zlev;
      },
    },
  ],
  ocean_double_sigma_coordinate: [
    {
      gives: 'height',
      levels: ['sigma'],
      sized: ['depth', 'z1', 'z2', 'href'],
      plain: ['a', 'k_c'],
      compute(t) {
        const slope = Math.tanh(((2 * t.a) / (t.z1 - t.z2)) * (t.depth - t.href));
        const joint = (t.z1 + t.z2) / 2 + (t.z1 === t.z2 ? 0 : ((t.z1 - t.z2) / 2) * slope);
        return t.k <= t.k_c ? t.sigma * joint : joint + (t.sigma - 1) * (t.depth - joint);
      },
    },
  ],
};

export const termsOf = ({ levels, sized, plain = [] }: Formula): string[] => [
  ...new Set([...levels, ...sized, ...plain]),
];
