import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import HomePage from './HomePage.vue';
import InstallCommand from './InstallCommand.vue';
import ItemsPicture from './ItemsPicture.vue';
import RunnableExample from './RunnableExample.vue';
import SiteSearch from './SiteSearch.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'nav-bar-content-before': () => h(SiteSearch) }),
  enhanceApp({ app }) {
    app.component('HomePage', HomePage);
    app.component('InstallCommand', InstallCommand);
    app.component('ItemsPicture', ItemsPicture);
    app.component('RunnableExample', RunnableExample);
  },
} satisfies Theme;
