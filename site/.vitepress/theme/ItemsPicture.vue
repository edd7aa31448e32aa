<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import type { Picture } from '../../generate/reference/picture.ts';
import ItemShape from './ItemShape.vue';

const { picture } = defineProps<{ picture: Picture }>();

const items = picture.rows.flatMap((row) => row.items);
const columns = Math.max(...items.map(({ column }) => column)) + 1;

const rows = ref<HTMLElement>();
const isCut = ref(false);
let observer: ResizeObserver | undefined;
onMounted(() => {
  observer = new ResizeObserver(([{ target }]) => {
    isCut.value = target.scrollWidth > target.clientWidth;
  });
  if (rows.value) observer.observe(rows.value);
});
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <figure class="picture">
    <div ref="rows" class="rows" tabindex="0" :style="{ '--columns': columns }">
      <div
        v-for="(row, index) in picture.rows"
        :key="row.label"
        :class="['row', row.isOutput ? 'output' : 'input']"
      >
        <b :style="{ gridRow: index + 1 }">{{ row.label }}</b>
        <i :style="{ gridRow: index + 1 }" />
        <span
          v-for="{ shape, column, isUnread } in row.items"
          :key="column"
          :class="['cell', { unread: isUnread }]"
          :style="{ gridRow: index + 1, gridColumn: column + 2 }"
        >
          <ItemShape :shape="shape" />
        </span>
      </div>
    </div>
    <figcaption>
      <strong v-if="isCut">Scroll sideways for the rest →</strong>
      The original example’s first call.
      <template v-if="picture.isTimed">
        The input is read as a stream, and time runs to the right.
      </template>
      <template v-if="items.some(({ isUnread }) => isUnread)">Faded items are never read.</template>
      Equal values share a colour.
    </figcaption>
  </figure>
</template>

<style scoped>
.picture {
  margin: 16px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
}
.rows {
  display: grid;
  grid-template-columns: max-content repeat(var(--columns), max-content) minmax(12px, 1fr);
  gap: 16px 10px;
  align-items: center;
  padding: 20px 16px 14px;
  overflow-x: auto;
}
@media (max-width: 639px) {
  .rows {
    column-gap: 5px;
    zoom: 0.85;
  }
}
.row {
  display: contents;
}
b {
  grid-column: 1;
  padding-right: 4px;
  color: var(--vp-c-text-2);
  font-size: 13px;
}
.output b {
  color: var(--vp-c-brand-1);
}
i {
  grid-column: 2 / -1;
  height: 9px;
  background: var(--vp-c-border);
  clip-path: polygon(
    0 4px,
    calc(100% - 8px) 4px,
    calc(100% - 8px) 0,
    100% 50%,
    calc(100% - 8px) 100%,
    calc(100% - 8px) 5px,
    0 5px
  );
}
.cell {
  z-index: 1;
  display: flex;
  justify-self: center;
  background: var(--vp-c-bg);
}
.unread > * {
  opacity: 0.35;
}
strong {
  display: block;
  color: var(--vp-c-brand-1);
  text-align: right;
}
figcaption {
  padding: 0 16px 12px;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 1.5;
}
</style>
