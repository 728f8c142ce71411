export { Picture } from '../../src/testing/picture.ts';
