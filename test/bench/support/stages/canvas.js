export const VIEWPORT = { width: 320, height: 180 };

export const radians = (degrees) => (degrees * Math.PI) / 180;

export function addCanvas() {
  return document.body.appendChild(Object.assign(document.createElement('canvas'), VIEWPORT));
}
