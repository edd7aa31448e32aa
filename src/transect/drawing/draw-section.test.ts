import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataset, EAST, NORTH, variable } from '../../../test/support/datasets.ts';
import { barOf, paintAt, textsOf, ticksOf } from '../../../test/support/pictures.ts';
import { drawSection, selectTransect } from '../index.ts';

const plain = (values, attrs = {}, others = {}) =>
  dataset({ T: variable({ level: 2, x: 2 }, values, attrs), ...others });
const SIGMA = { standard_name: 'atmosphere_sigma_coordinate', formula_terms: 'sigma: lev ps: ps' };
const tibet = selectTransect(
  dataset({
    time: variable({ time: 2 }, [0, 31.5], { units: 'days since 2000-01-01' }),
    lon: variable({ lon: 2 }, [-10, 90], EAST),
    lat: variable({ lat: 1 }, [32], NORTH),
    lev: variable({ lev: 3 }, [0.1, 0.9, 0.99], SIGMA),
    ps: variable({ time: 2, lat: 1, lon: 2 }, [1000, 1000, 1000, 520], { units: 'hPa' }),
    T: variable({ time: 2, lev: 3, lat: 1, lon: 2 }, (i) => i, { long_name: 'heat', units: 'K' }),
  }),
  [
    [-10, 32],
    [90, 32],
  ],
);

test('labels the axes, the colours, the date and the ends of the path', () => {
  expect(textsOf(drawSection(tibet, 'T', { select: { time: -1 } }))).toEqual(
    expect.arrayContaining([
      'heat',
      'heat (K)',
      'pressure (hPa)',
      'distance along the path (km)',
      '2000-02-01 12:00',
      '32°N 10°W',
      '32°N 90°E',
    ]),
  );
});

test("follows that step's terrain on a logarithmic axis", () => {
  const [flat, high] = [0, 1].map((time) =>
    drawSection(tibet, 'T', { select: { time }, verticalRange: [1000, 10] }),
  );
  const y = (value) => ticksOf(high).find((tick) => tick.value === value).y;
  expect(y(1000) - y(100)).toBeCloseTo(y(100) - y(10), 0);
  // 700 hPa and 400 hPa.
  expect([
    paintAt(flat, 0.99, 0.92),
    paintAt(high, 0.01, 0.92),
    paintAt(high, 0.99, 0.8),
  ]).not.toContain('ground');
  expect(paintAt(high, 0.99, 0.92)).toBe('ground');
});

test('says so if the terms of the levels are missing', () => {
  const { lev, T } = tibet.variables;
  expect(drawSection(dataset({ lev, T }), 'T', { select: { time: 0 } })).toContain(
    'without terrain',
  );
});

test('takes the edges between levels, and WRF’s geopotential', () => {
  const edges = (factor, attrs) =>
    variable(
      { edge: 3, x: 2 },
      [0, 800, 900, 900, 1000, 1000].map((z) => z * factor),
      attrs,
    );
  for (const [others, options] of [
    [{ HHL: edges(1, { units: 'm' }) }, {}],
    [{ mesh: edges(1, { units: 'm' }) }, { vertical: 'mesh' }],
    [{ PH: edges(0), PHB: edges(9.81) }, {}],
  ]) {
    const svg = drawSection(plain([1, 1, 2, 2], {}, others), 'T', options);
    const paints = [0.05, 0.15, 0.25].map((down) => paintAt(svg, 0.999, down));
    expect(paints).toEqual([barOf(svg).at(-1), barOf(svg)[0], 'ground']);
  }
});

test.for([
  ['bottom_top', undefined, {}, false],
  ['level', undefined, {}, true],
  ['depth', [5, 50], { units: 'm' }, true],
  ['depth', [-5, -50], { units: 'm' }, false],
  ['k', [5, 50], { units: 'm', positive: 'DOWN' }, true],
  ['z', [5, 50], { units: 'm' }, false],
  ['isobaric', [850, 500], { units: 'hPa' }, true],
  ['lev', [0.9, 0.1], { standard_name: 'atmosphere_sigma_coordinate', positive: 'up' }, true],
])('knows which way up %s is, with %j and %j', ([dim, levels, attrs, isDownwards]) => {
  const axis = levels && { [dim]: variable({ [dim]: 2 }, levels, attrs) };
  const ticks = ticksOf(
    drawSection(dataset({ T: variable({ x: 2, [dim]: 2 }, (i) => i), ...axis }), 'T'),
  );
  expect(ticks[0].value < ticks.at(-1).value).toBe(isDownwards);
});

test('a zonal mean runs from south to north, and missing values are not painted', () => {
  const svg = drawSection(
    plain([1, 2, NaN, Infinity], {}, { x: variable({ x: 2 }, [60, -60], NORTH) }),
    'T',
  );
  const paints = [0.25, 0.75].flatMap((down) => [paintAt(svg, 0.1, down), paintAt(svg, 0.9, down)]);
  expect(paints).toEqual([barOf(svg).at(-1), barOf(svg)[0], 'missing', 'missing']);
});

test('both signs get a scale that is centred on zero', () => {
  const svg = drawSection(plain([-1, -0.01, 0.01, 10]), 'T');
  const bar = barOf(svg);
  expect([paintAt(svg, 0.9, 0.25), paintAt(svg, 0.1, 0.75)]).toEqual(
    bar.slice(bar.length / 2 - 1, bar.length / 2 + 1),
  );
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['-10', '10']));
});

test('takes a range, colours, a title and a size', () => {
  const options = {
    range: [0, 1],
    colors: ['black', '#f00'],
    title: 'Mine',
    width: 400,
    height: 300,
  };
  const svg = drawSection(plain([-5, 0.5, 0.5, 5]), 'T', options);
  expect([paintAt(svg, 0.1, 0.25), paintAt(svg, 0.9, 0.75)]).toEqual([
    'rgb(6, 0, 0)',
    'rgb(249, 0, 0)',
  ]);
  expect(svg).toContain('viewBox="0 0 400 300"');
  expect(textsOf(svg)[0]).toBe('Mine');
});

test('contours lie between the cells, and stop at gaps and edges', () => {
  const sizes = { level: 3, x: 2 };
  const data = dataset({ T: variable(sizes, () => 1), u: variable(sizes, [0, 4, 0, 4, 0, NaN]) });
  const svg = drawSection(data, 'T', { contours: { variable: 'u', levels: [1] } });
  const [, width, height, d] =
    /class="contours".* width="(\d+)" height="(\d+)".*\n<path d="M([^"]+)"/.exec(svg);
  const shares = d
    .split(' ')
    .map((value, i) => Number((value / (i % 2 ? height : width)).toFixed(2)));
  expect(shares.toSorted()).toEqual([0, 0.25, 0.25, 0.4]);
});

test('a variable without levels is a line, with gaps', () => {
  const svg = drawSection(dataset({ h: variable({ x: 4 }, [1, 2, NaN, 3], { units: 'm' }) }), 'h');
  expect(svg).toMatch(/class="line".*\n<path d="M[\d. ]+h0L[\d. ]+M[\d. ]+h0"/);
  expect(textsOf(svg)).toContain('h (m)');
});

test('time may be the horizontal axis', () => {
  const time = variable({ time: 2 }, [0, 4], { units: 'days since 2000-01-01' });
  const svg = drawSection(dataset({ time, T: variable({ time: 2, depth: 2 }, (i) => i) }), 'T');
  expect(textsOf(svg)).toContain('2000-01-03 00:00');
});

test('text stays text', () => {
  const tagsOf = (text) => {
    const data = plain([1, 2, 3, 4], { long_name: `a${text}`, units: text });
    const svg = drawSection(data, 'T', { title: `a${text}`, contours: [9] });
    expect(svg).not.toMatch(/&(?!#\d+;)|[^\P{Cc}\n]|\p{Cs}/u);
    return svg.match(/<[^\s>]*/g);
  };
  const pieces = fc.constantFrom('<b>', '</text>', '&', '"', '\0', '\ud800', '😀', ']]>');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 60 }), (parts) => {
      expect(tagsOf(parts.join(''))).toEqual(tagsOf('x'));
    }),
    { numRuns: 30 },
  );
});

test('any values give finite coordinates', () => {
  const value = fc.oneof(
    fc.float({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(0, 1, NaN),
  );
  fc.assert(
    fc.property(
      fc.float({ noNaN: true, noDefaultInfinity: true }),
      fc.tuple(value, value, value),
      (first, rest) => {
        const svg = drawSection(plain([first, ...rest]), 'T', { contours: true });
        expect(svg).not.toMatch(/NaN|undefined|Infinity/);
      },
    ),
    {
      examples: [
        [0, [0, 0, 0]],
        [7, [7, 7, NaN]],
      ],
    },
  );
});

test.for([900, 4000])('1,000 by 100 noisy values take under 1 MB at a width of %i', (width) => {
  const sizes = { level: 100, x: 1000 };
  const z = variable(sizes, (i) => Math.floor(i / 1000) + 3 * Math.sin(i % 1000), { units: 'm' });
  const T = variable(sizes, (i) => (Math.sin(i) * 1e4) % 1);
  expect(
    drawSection(dataset({ z, T }), 'T', { contours: true, width, height: width / 2 }).length,
  ).toBeLessThan(1e6);
});

test('names a dimension that is left over', () => {
  for (const sizes of [
    { month: 12, level: 2, x: 2 },
    { month: 12, x: 2 },
  ]) {
    expect(() => drawSection(dataset({ T: variable(sizes, (i) => i) }), 'T')).toThrow(
      '12 steps along "month"',
    );
  }
});

test.for([
  [{ select: { time: 1 } }, 'select names "time", but the dimensions are "level", "x"'],
  [{ select: { level: 2 } }, 'must be from -2 to 1'],
  [{ select: { level: 0, x: 0 } }, 'no dimension left'],
  [{ select: { level: 0 }, contours: true }, 'takes no contours'],
  [{ vertical: 'z' }, 'there is no variable "z"'],
  [{ vertical: 'ps' }, 'must have a value for each step of "level"'],
  [{ contours: 'ps' }, '"ps" must have the dimensions "level", "x"'],
  [{ contours: { levels: 101 } }, 'at most 100'],
  [{ range: [2, 1] }, 'a low value and then a higher one'],
  [{ verticalRange: [50, 60] }, 'no values to draw within verticalRange'],
  [{ colors: 'jet' }, 'colors must be'],
  [{ colors: ['red', 'url(#a)'] }, 'a CSS colour'],
  [{ width: '900' }, 'width must be'],
])('refuses %j', ([options, message]) => {
  const data = plain([1, 2, 3, 4], {}, { ps: variable({ x: 2 }, [1, 2]) });
  expect(() => drawSection(data, 'T', options)).toThrow(message);
});
