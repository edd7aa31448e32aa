<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { withBase } from 'vitepress';
import { onUnmounted, ref, shallowRef } from 'vue';
import type { Output, runExample } from '../../playground/run-example.ts';

/** `source` is URI-encoded, to pass through the page's template untouched. */
const props = defineProps<{ source: string }>();

const host = ref<HTMLElement>();
const editor = shallowRef<EditorView>();
const outputs = ref<Output[]>();
const isRunning = ref(false);
let current: AbortController | undefined;

async function edit(): Promise<void> {
  const { openEditor } = await import('./editor.ts');
  if (!host.value) return;
  editor.value ??= openEditor(host.value, decodeURIComponent(props.source), run);
  editor.value.focus();
}

function stop(): void {
  current?.abort();
  isRunning.value = false;
}

async function run(): Promise<void> {
  stop();
  const { signal } = (current = new AbortController());
  const print = (output: Output): void => void (signal.aborted || outputs.value?.push(output));
  outputs.value = [];
  isRunning.value = true;
  try {
    const playground: { runExample: typeof runExample } = await import(
      /* @vite-ignore */ withBase('/playground/run-example.js')
    );
    const source = editor.value?.state.doc.toString() ?? decodeURIComponent(props.source);
    await playground.runExample(source, print, signal);
  } catch (error) {
    print({ kind: 'error', text: String(error) });
  }
  if (!signal.aborted) isRunning.value = false;
}

function reset(): void {
  stop();
  editor.value?.destroy();
  editor.value = outputs.value = undefined;
}

onUnmounted(reset);
</script>

<template>
  <div class="runnable" :data-source="source">
    <div v-show="!editor"><slot /></div>
    <div ref="host" />
    <div class="bar">
      <button v-if="isRunning" type="button" class="run" @click="stop">Stop</button>
      <button v-else type="button" class="run" @click="run">Run</button>
      <button v-if="editor" type="button" @click="reset">Reset</button>
      <button v-else type="button" @click="edit">Edit</button>
      <span>{{ editor ? 'Ctrl+Enter runs it' : 'Runs in your browser' }}</span>
    </div>
    <div v-if="outputs" class="outputs" role="log" aria-label="Output">
      <div v-for="({ kind, text, line }, index) in outputs" :key="index" :class="kind">
        <small>{{ line ? `line ${line}` : kind }}</small>
        <samp>{{ kind === 'thrown' ? `throws ${text}` : text }}</samp>
      </div>
      <small v-if="outputs.length === 0">{{ isRunning ? 'Running…' : 'No output.' }}</small>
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
