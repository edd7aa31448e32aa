import { setFusion } from 'iterloom';

setFusion(false);

export { default } from './iterloom-chain.ts';
