const sheets = new Map<string, CSSStyleSheet>();

/**
 * Styles a shadow root with a constructed sheet, which passes a Content-Security-Policy that forbids
 * inline styles. Lit's `css` does the same, but every page would then download Lit.
 */
export function adoptStyles(root: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheets.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  root.adoptedStyleSheets = [sheet];
}
