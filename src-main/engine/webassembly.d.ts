// TypeScript declares WebAssembly only together with the DOM, which the backend must not see.
declare namespace WebAssembly {
  type Module = object;
  const Module: new (bytes: Uint8Array) => Module;
  const Instance: new (module: Module) => { exports: unknown };
}

/** The compiled kernel, in base 64. scripts/build-kernel.ts writes it. */
declare module '#kernel' {
  const built: string;
  export default built;
}
