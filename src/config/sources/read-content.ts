import type { Reading } from '../formats/content-options.ts';
import { parseContent } from '../formats/parse-content.ts';
import { withinStack } from '../limits.ts';
import { mergeLayers } from '../merge-layers.ts';
import { childOf, type Origin, type Setting, type Table } from '../setting.ts';
import type { Loading } from '../source.ts';
import { readFor, type Target } from './env-value.ts';
import { Expander } from './expander.ts';

function expandLayers(layers: Table[], reading: Reading, loading: Loading): Table[] {
  const expander = new Expander(mergeLayers(layers, 'replace'), reading);
  // Copies, since YAML aliases share their settings.
  const visit = (setting: Setting, target: Target): Setting => {
    const below = (key: string | number, child: Setting): Setting =>
      visit(child, {
        path: [...target.path, key],
        model: childOf(target.model, typeof key === 'number' ? 0 : key),
        shape: target.shape.child(key),
      });
    if (setting.kind === 'list') {
      return { ...setting, items: setting.items.map((item, index) => below(index, item)) };
    }
    if (setting.kind === 'table') {
      const entries = [...setting.entries].map(([key, child]) => [key, below(key, child)] as const);
      return { ...setting, entries: new Map(entries) };
    }
    const { path } = target;
    const expanded = expander.expand(setting, path.length === 1 ? String(path[0]) : undefined);
    if (!expanded) return setting;
    const origin = { ...setting.origin, sensitive: expanded.isSensitive };
    return { ...readFor(target, expanded.text, origin, reading), effect: setting.effect };
  };
  const top = { path: [], model: loading.earlier(), shape: loading.shape() };
  return layers.map((layer) => visit(layer, top) as Table);
}

/** The layers of a text, file or response. An expanded value gets its type as a variable does. */
export function readContent(
  content: string | Uint8Array,
  origin: Origin,
  reading: Reading,
  loading: Loading,
): Table[] {
  const layers = parseContent(content, origin, reading);
  if (!reading.expand) return layers;
  return withinStack(origin.source, () => expandLayers(layers, reading, loading));
}
