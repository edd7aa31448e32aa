export { unique, unique as uniqueEverseen } from './unique.ts';
