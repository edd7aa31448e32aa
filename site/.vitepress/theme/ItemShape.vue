<script setup lang="ts">
import type { Shape } from '../../generate/reference/picture.ts';

defineProps<{ shape: Shape }>();

const HUES = [232, 28, 160, 330, 195, 52, 275, 100, 0];
</script>

<template>
  <span v-if="Array.isArray(shape)" class="array">
    <ItemShape v-for="(part, index) in shape" :key="index" :shape="part" />
  </span>
  <span v-else-if="shape.colour === undefined" class="item">{{ shape.text }}</span>
  <span v-else class="item coloured" :style="{ '--hue': HUES[shape.colour % HUES.length] }">{{
    shape.text
  }}</span>
</template>

<style scoped>
.array {
  display: inline-flex;
  gap: 3px;
  align-items: center;
  min-width: 18px;
  min-height: 36px;
  padding: 3px;
  border: 1px solid var(--vp-c-text-3);
  border-radius: 10px;
  background: var(--vp-c-bg);
}
.item {
  min-width: 28px;
  padding: 0 5px;
  border-radius: 7px;
  background: var(--vp-c-gray-2);
  font: 600 12px/28px var(--vp-font-family-mono);
  text-align: center;
  white-space: pre;
}
.coloured {
  background: hsl(var(--hue) 85% 85%);
  color: hsl(var(--hue) 70% 18%);
}
.dark .coloured {
  background: hsl(var(--hue) 45% 30%);
  color: hsl(var(--hue) 90% 92%);
}
</style>
