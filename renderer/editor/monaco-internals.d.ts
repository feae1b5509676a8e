/** Parts of Monaco that ship without types. */
declare module 'monaco-editor/editor/contrib/suggest/browser/suggestController';

declare module 'monaco-editor/platform/instantiation/common/extensions' {
  export function getSingletonServiceDescriptors(): [id: unknown, descriptor: unknown][];
}

declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: {
    initialize(overrides: object): { readonly _services: Pick<Map<unknown, unknown>, 'get' | 'set'> };
  };
}
