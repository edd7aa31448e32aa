<script setup lang="ts">
import { withBase } from 'vitepress';
import { ref } from 'vue';
import type { Home } from '../../generate/pages/home-page.ts';
import InstallCommand from './InstallCommand.vue';

defineProps<{ home: Home }>();

const shown = ref(0);
const addressOf = (path: string): string => withBase(path.endsWith('/') ? path : `${path}.html`);
</script>

<template>
  <main class="home">
    <section class="pitch">
      <h1>Lazy iteration, <em>sync and async alike</em></h1>
      <p>{{ home.summary }}</p>
      <InstallCommand :tarball="home.tarball" />
      <nav aria-label="Start">
        <a class="primary" :href="addressOf('/guide/')">Get started</a>
        <a :href="addressOf('/guide/programs')">Programs</a>
        <a :href="addressOf('/reference/')">Reference</a>
        <a :href="addressOf('/guide/from-python')">From Python</a>
        <a :href="addressOf('/guide/from-javascript')">From lodash</a>
      </nav>
    </section>

    <section class="programs" aria-label="Three programs">
      <div class="tabs">
        <button
          v-for="({ label }, index) in home.programs"
          :key="label"
          type="button"
          :aria-pressed="index === shown"
          @click="shown = index"
        >
          {{ label }}
        </button>
      </div>
      <div
        v-for="({ guide, path }, index) in home.programs"
        v-show="index === shown"
        :key="path"
        class="vp-doc"
      >
        <slot :name="`program-${index}`" />
        <a :href="addressOf(path)">Read on in “{{ guide }}”</a>
      </div>
      <div class="entries">
        <a v-for="{ name, holds, path } in home.entries" :key="name" :href="addressOf(path)">
          <code>{{ name }}</code><small>{{ holds }}</small>
        </a>
      </div>
    </section>

    <figure class="chart">
      <img :src="withBase(home.chart.path)" :alt="home.chart.text" />
      <figcaption>
        <a :href="addressOf('/guide/performance')">The method and every result, losses included</a>
      </figcaption>
    </figure>
  </main>
</template>

<style scoped>
.home {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 28px 56px;
  max-width: 1376px;
  margin: 0 auto;
  padding: 32px 24px 56px;
}
@media (min-width: 1000px) {
  .home {
    grid-template: auto 1fr / minmax(0, 5fr) minmax(0, 6fr);
    padding-inline: 32px;
  }
  .programs {
    grid-area: 1 / 2 / 3;
  }
}
h1 {
  font-size: clamp(30px, 3.3vw, 48px);
  font-weight: 800;
  letter-spacing: -0.03em;
  line-height: 1.1;
}
h1 em {
  display: block;
  color: var(--vp-c-brand-1);
  font-style: normal;
}
.pitch p {
  margin: 12px 0 18px;
  color: var(--vp-c-text-2);
  font-size: 17px;
  line-height: 1.55;
}
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 16px;
}
nav a {
  padding: 8px 15px;
  border-radius: 10px;
  background: var(--vp-c-default-soft);
  font-size: 14px;
  font-weight: 600;
}
nav a.primary {
  background: var(--vp-c-brand-3);
  color: white;
}
.tabs {
  display: flex;
  gap: 20px;
  border-bottom: 1px solid var(--vp-c-divider);
}
.tabs button {
  margin-bottom: -1px;
  padding: 8px 0;
  border-bottom: 2px solid transparent;
  color: var(--vp-c-text-2);
  font-size: 14px;
  font-weight: 600;
}
.tabs button[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--vp-c-text-1);
}
.entries {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
  gap: 12px 20px;
  margin-top: 16px;
  padding-top: 18px;
  border-top: 1px solid var(--vp-c-divider);
  line-height: 1.4;
}
.entries code {
  font-size: 13px;
  font-weight: 600;
}
.entries a:hover code {
  color: var(--vp-c-brand-1);
}
.entries small {
  display: block;
  color: var(--vp-c-text-2);
  font-size: 12px;
}
.chart img {
  width: 100%;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
}
.chart a,
.vp-doc > a {
  color: var(--vp-c-brand-1);
  font-size: 14px;
  font-weight: 500;
  line-height: 2.2;
  text-decoration: none;
}
</style>
