// The root entry on servers, where a bundle's size matters less than speed.
import { startFusion } from './fusion/fuse.ts';

startFusion();

export * from './index.ts';
