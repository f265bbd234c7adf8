// TypeScript declares WebAssembly only together with the DOM, which the backend must not see.
declare namespace WebAssembly {
  type Module = object;
  const Module: new (bytes: Uint8Array) => Module;
  const Instance: new (module: Module) => { exports: unknown };
}
