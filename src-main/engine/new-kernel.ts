import built from '#kernel';

let code: WebAssembly.Module | undefined;

export interface Memory {
  memory: { buffer: ArrayBuffer };
}

/** The kernel with a memory of its own. `Exports` names the part of it that the caller uses. */
export function newKernel<Exports extends Memory>(): Exports {
  code ??= new WebAssembly.Module(Uint8Array.from(atob(built), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(code).exports as Exports;
}
