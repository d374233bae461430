// The bundler gives glpk.js this in place of the real one. It asks for nothing but its WebAssembly, and a worker that
// was started from a blob has no address to fetch that from.
import bytes from '../../node_modules/glpk.js/dist/glpk.wasm';

export class XMLHttpRequest {
  readonly response = bytes;
  readonly open = (): void => undefined;
  readonly send = this.open;
}
