// Loaded when a scene has point or spot lights, skins, morphs or layered materials.
import meshSource from '../../shaders/mesh-extended.wgsl';
import { copySource } from './copy.ts';

export { Backdrop } from './backdrop.ts';
export { uploadMorphs, uploadSkin } from './gpu-deformation.ts';
export { LocalLights } from './local-lights.ts';
export { meshSource };

export const shaders = [meshSource, copySource];
