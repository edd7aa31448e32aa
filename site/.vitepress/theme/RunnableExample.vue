<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import type { Output } from '../../playground/output.ts';
import type { runExample } from '../../playground/run-example.ts';
import { keepEdit, keptEdit } from './kept-edits.ts';

/** `source` is URI-encoded, to pass through the page's template untouched. */
const props = defineProps<{ source: string }>();
const original = decodeURIComponent(props.source);

const host = ref<HTMLElement>();
const editor = shallowRef<EditorView>();
const outputs = ref<Output[]>();
const isRunning = ref(false);
const status = ref('');
let current: AbortController | undefined;

/** Errors and notices stand below the list that scrolls, where they are always in view. */
const panes = computed(() => {
  const isEnding = ({ kind }: Output): boolean => kind === 'error' || kind === 'notice';
  const all = outputs.value ?? [];
  return [all.filter((output) => !isEnding(output)), all.filter(isEnding)].filter(
    ({ length }) => length > 0,
  );
});

async function showEditor(text: string): Promise<void> {
  const { openEditor } = await import('./editor.ts');
  if (!host.value) return;
  editor.value ??= openEditor(host.value, text, {
    run,
    change: (edited) => keepEdit(original, edited),
  });
}

async function edit(): Promise<void> {
  await showEditor(original);
  editor.value?.focus();
}

function stop(): void {
  current?.abort();
  isRunning.value = false;
  status.value = 'Stopped.';
}

async function run(): Promise<void> {
  stop();
  const { signal } = (current = new AbortController());
  outputs.value = [];
  isRunning.value = true;
  status.value = 'Loading the playground…';
  const print = (output: Output): void => void (signal.aborted || outputs.value?.push(output));
  try {
    const playground: { runExample: typeof runExample } = await import(
      /* @vite-ignore */ withBase('/playground/run-example.js')
    );
    await playground.runExample(editor.value?.state.doc.toString() ?? original, {
      print,
      signal,
      onStart: () => (status.value = 'Running…'),
    });
  } catch {
    print({ kind: 'error', text: 'The playground could not be loaded. Reload the page to retry.' });
  }
  if (signal.aborted) return;
  isRunning.value = false;
  status.value = '';
}

function discard(): void {
  stop();
  editor.value?.destroy();
  editor.value = outputs.value = undefined;
}

function reset(): void {
  discard();
  keepEdit(original, original);
}

/** A button changes its job when it is pressed, so the second half of a double click is ignored. */
function press({ detail }: MouseEvent, action: () => unknown): void {
  if (detail < 2) action();
}

onMounted(() => {
  const kept = keptEdit(original);
  if (kept !== undefined) void showEditor(kept);
});
onUnmounted(discard);
</script>

<template>
  <div class="runnable" :data-source="source">
    <div v-show="!editor"><slot /></div>
    <div ref="host" />
    <div class="bar">
      <button type="button" class="run" @click="press($event, isRunning ? stop : run)">
        {{ isRunning ? 'Stop' : 'Run' }}
      </button>
      <button type="button" @click="press($event, editor ? reset : edit)">
        {{ editor ? 'Reset' : 'Edit' }}
      </button>
      <span>{{ editor ? 'Ctrl+Enter runs it' : 'Runs in your browser' }}</span>
    </div>
    <div v-if="outputs" role="log" aria-label="Output">
      <div v-for="(pane, place) in panes" :key="place" class="outputs">
        <div v-for="({ kind, text, line }, index) in pane" :key="index" :class="kind">
          <small>{{ line ? `line ${line}` : kind }}</small>
          <samp>{{ kind === 'thrown' ? `throws ${text}` : text }}</samp>
        </div>
      </div>
      <div v-if="status || outputs.length === 0" class="outputs">
        <small>{{ status || 'No output.' }}</small>
      </div>
    </div>
  </div>
</template>

<style scoped>
.runnable {
  margin: 16px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: var(--vp-code-block-bg);
}
.runnable :deep(div[class*='language-']) {
  margin: 0;
  border: 0;
  border-radius: 0;
}
.bar {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 8px 12px;
  border-top: 1px solid var(--vp-c-divider);
}
.bar span {
  margin-left: auto;
  color: var(--vp-c-text-2);
  font-size: 12px;
}
button {
  min-width: 62px;
  padding: 3px 12px;
  border-radius: 6px;
  background: var(--vp-c-default-soft);
  font-size: 13px;
  font-weight: 600;
}
button.run {
  background: var(--vp-c-brand-3);
  color: white;
}
button:hover {
  filter: brightness(1.1);
}
.outputs {
  max-height: 320px;
  padding: 10px 12px;
  overflow: auto;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg);
}
.outputs div {
  display: grid;
  grid-template-columns: 56px 1fr;
  align-items: baseline;
}
small {
  color: var(--vp-c-text-2);
  font-size: 12px;
}
samp {
  font: 13px/1.8 var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
.table samp {
  line-height: 1.2;
  white-space: pre;
}
.thrown {
  color: var(--accent);
}
.error {
  color: var(--vp-c-danger-1);
}
.runnable :deep(.cm-editor) {
  outline: none;
  font-size: 14px;
}
.runnable :deep(.cm-scroller) {
  padding: 16px 0;
  font-family: var(--vp-font-family-mono);
  line-height: 1.7;
}
.runnable :deep(.cm-gutters) {
  padding: 0 4px;
  border: 0;
  background: var(--vp-code-block-bg);
  color: var(--vp-c-text-3);
}
.runnable :deep(.cm-cursor) {
  border-color: var(--vp-c-text-1);
}
.runnable :deep(.cm-selectionBackground) {
  background: var(--vp-c-brand-soft) !important;
}
.runnable :deep(.tok-keyword) {
  color: var(--vp-c-red-1);
}
.runnable :deep(:is(.tok-string, .tok-string2, .tok-number, .tok-bool)) {
  color: var(--vp-c-brand-1);
}
.runnable :deep(:is(.tok-propertyName, .tok-typeName)) {
  color: var(--vp-c-purple-1);
}
.runnable :deep(.tok-comment) {
  color: var(--vp-c-text-2);
}
</style>
