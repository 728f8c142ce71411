export {};

declare global {
  namespace GameElements {
    interface Events {
      statechange: { readonly machine: string; readonly from: string; readonly to: string };
    }
  }
}
