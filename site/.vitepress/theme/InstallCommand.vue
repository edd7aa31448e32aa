<script setup lang="ts">
import { withBase } from 'vitepress';
import { onMounted, ref } from 'vue';

const { tarball } = defineProps<{ tarball: string }>();

const path = withBase(`/${tarball}`);
// Only the browser knows where the site is served.
const command = ref('');
const label = ref('Copy');
onMounted(() => (command.value = `npm install ${location.origin}${path}`));

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(command.value);
    label.value = 'Copied';
  } catch {
    label.value = 'Copy it by hand';
  }
}
</script>

<template>
  <div class="install">
    <template v-if="command">
      <kbd>{{ command }}</kbd>
      <button type="button" aria-live="polite" @click="copy">{{ label }}</button>
    </template>
    <span v-else>
      Run npm install with the address of <a :href="path" download>{{ tarball }}</a>
    </span>
  </div>
</template>

<style scoped>
.install {
  display: flex;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  margin: 16px 0;
  padding: 10px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  background: var(--vp-code-block-bg);
  font-size: 14px;
}
kbd {
  font-family: var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  user-select: all;
}
button {
  color: var(--vp-c-brand-1);
  font-weight: 600;
}
</style>
