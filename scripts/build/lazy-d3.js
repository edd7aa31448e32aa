// The d3 modules run statements as they load, which would stay in the bundle of everyone who uses
// `iterloom/transect`. This plugin bundles them apart, and puts them inside the function that
// hands them out: they run at the first picture, and a bundler drops them with that function.
import { rolldown } from 'rolldown';

/** @returns {import('rolldown').Plugin} */
export function lazyD3() {
  return {
    name: 'lazy-d3',
    load: {
      filter: { id: /[\\/]src[\\/]transect[\\/]drawing[\\/]d3\.ts$/ },
      async handler(id) {
        const bundle = await rolldown({ input: id, transform: { target: 'es2022' } });
        const { output } = await bundle.generate({
          format: 'iife',
          name: 'inner',
          comments: false,
        });
        await bundle.close();
        const [{ code, moduleIds }] = output;
        return {
          code: `let loaded;
function load() {
${code}
return inner.d3();
}
export function d3() { return (loaded ??= load()); }`,
          map: { mappings: '' },
          moduleType: 'js',
          // For the list of licenses.
          meta: { copied: moduleIds },
        };
      },
    },
  };
}
