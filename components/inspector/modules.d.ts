/** Made by scripts/lib/dock-styles-plugin.js. */
declare module 'dockview-core/styles' {
  const css: string;
  export default css;
}
