<script setup lang="ts">
import { useRouter, withBase } from 'vitepress';
import { computed, nextTick, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import type { Hit } from './search.ts';

const router = useRouter();
const dialog = ref<HTMLDialogElement>();
const input = ref<HTMLInputElement>();
const query = ref('');
const selected = ref(0);
const hasFailed = ref(false);
const search = shallowRef<(query: string) => Hit[]>();

const hits = computed(() => (query.value.trim() && search.value?.(query.value.trim())) || []);
watch(hits, () => (selected.value = 0));

const status = computed(() => {
  if (hasFailed.value) return 'The search could not be loaded. Open it again to retry.';
  if (!query.value.trim())
    return 'Try a task, such as “remove duplicates”, or a name from another library, such as uniqBy.';
  if (!search.value) return 'Loading…';
  return hits.value.length === 0 ? `Nothing matches “${query.value}”.` : '';
});

const addressOf = ({ path }: Hit): string =>
  withBase(path.replace(/(?<=^[^#]*[^/#])(?=#|$)/, '.html'));

let loading: Promise<void> | undefined;

function open(): void {
  dialog.value?.showModal();
  input.value?.select();
  if (!search.value) loading ??= load().finally(() => (loading = undefined));
}

async function load(): Promise<void> {
  hasFailed.value = false;
  try {
    const [{ searcher }, response] = await Promise.all([
      import('./search.ts'),
      fetch(withBase('/search.json')),
    ]);
    search.value = searcher(await response.json());
  } catch {
    hasFailed.value = true;
  }
}

const close = (): void => dialog.value?.close();

async function move(step: number): Promise<void> {
  selected.value = (selected.value + step + hits.value.length) % (hits.value.length || 1);
  await nextTick();
  dialog.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
}

async function go(): Promise<void> {
  if (loading) {
    const asked = query.value;
    await loading;
    if (query.value !== asked || !dialog.value?.open) return;
  }
  const hit = hits.value.at(selected.value);
  if (!hit) return;
  close();
  void router.go(addressOf(hit));
}

function onShortcut(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).closest('input, textarea, [contenteditable]');
  if ((event.key === 'k' && (event.ctrlKey || event.metaKey)) || (event.key === '/' && !isTyping)) {
    event.preventDefault();
    open();
  }
}

onMounted(() => addEventListener('keydown', onShortcut));
onUnmounted(() => removeEventListener('keydown', onShortcut));
</script>

<template>
  <div class="site-search">
    <button class="opener" type="button" aria-label="Search" @click="open">
      <span class="vpi-search" /><span class="wide">Search</span><kbd class="wide">/</kbd>
    </button>
    <dialog ref="dialog" aria-label="Search the site" @click.self="close">
      <div class="field">
        <span class="vpi-search" />
        <input
          ref="input"
          v-model="query"
          role="combobox"
          aria-label="Name or topic"
          aria-controls="search-hits"
          :aria-expanded="hits.length > 0"
          :aria-activedescendant="hits.length > 0 ? `search-hit-${selected}` : undefined"
          placeholder="A task, a function, or its name elsewhere"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          @keydown.down.prevent="move(1)"
          @keydown.up.prevent="move(-1)"
          @keydown.enter.prevent="go"
        />
        <button type="button" @click="close">Close</button>
      </div>
      <p v-if="status" role="status">{{ status }}</p>
      <div v-show="hits.length > 0" id="search-hits" role="listbox" aria-label="Results">
        <a
          v-for="(hit, index) in hits"
          :id="`search-hit-${index}`"
          :key="hit.path"
          role="option"
          :aria-selected="index === selected"
          :href="addressOf(hit)"
          @click="close"
          @mousemove="selected = index"
        >
          <span class="head">
            <b :class="{ name: hit.kind !== 'guide' }">{{ hit.title }}</b>
            <mark v-if="hit.reason">{{ hit.reason }}</mark>
            <small>{{ hit.place }}</small>
          </span>
          <span class="summary">{{ hit.summary }}</span>
        </a>
      </div>
    </dialog>
  </div>
</template>

<style scoped>
.opener {
  display: flex;
  gap: 8px;
  align-items: center;
  height: 38px;
  padding: 0 12px;
  border-radius: 8px;
  color: var(--vp-c-text-2);
  font-size: 14px;
}
.vpi-search {
  flex: none;
  width: 16px;
  height: 16px;
}
.wide {
  display: none;
}
@media (min-width: 768px) {
  .site-search {
    flex-grow: 1;
    padding-left: 32px;
  }
  .opener {
    width: min(100%, 260px);
    background: var(--vp-c-bg-alt);
    box-shadow: inset 0 0 0 1px var(--vp-c-divider);
  }
  .wide {
    display: inline;
  }
}
kbd {
  margin-left: auto;
  padding: 0 7px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 4px;
  font-size: 12px;
  line-height: 20px;
}
dialog {
  width: min(680px, 100vw - 16px);
  max-width: none;
  margin: min(10vh, 5vw) auto auto;
  padding: 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
  box-shadow: var(--vp-shadow-5);
  white-space: normal;
}
dialog::backdrop {
  background: rgb(10 12 24 / 55%);
}
.field {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 0 18px;
  border-bottom: 1px solid var(--vp-c-divider);
}
input {
  flex: 1;
  min-width: 0;
  height: 56px;
  font-size: 17px;
}
p,
small,
.summary,
.field button {
  color: var(--vp-c-text-2);
  font-size: 13px;
}
p {
  padding: 18px;
}
#search-hits {
  max-height: 68vh;
  padding: 8px;
  overflow-y: auto;
}
a {
  display: block;
  padding: 8px 12px;
  border-radius: 8px;
}
a[aria-selected='true'] {
  background: var(--vp-c-brand-soft);
}
.head {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  align-items: baseline;
}
.name {
  color: var(--vp-c-brand-1);
  font-family: var(--vp-font-family-mono);
}
mark {
  background: none;
  color: var(--accent);
  font-size: 13px;
  font-weight: 500;
}
small {
  margin-left: auto;
}
.summary {
  display: block;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
