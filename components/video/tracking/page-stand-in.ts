declare function importScripts(url: string): void;

/** A script element that runs its script once it is added to the page. */
class Script extends EventTarget {
  src = '';

  setAttribute(name: string, value: string): void {
    if (name === 'src') this.src = value;
  }
}

export function runScript(url: string): void {
  importScripts(url);
}

/** MediaPipe's loader works only on a page. This gives a worker the little of one that it uses. */
export function standInForPage(): void {
  Object.assign(globalThis, {
    window: globalThis,
    document: {
      addEventListener() {},
      createElement: (tag: string) => (tag === 'canvas' ? new OffscreenCanvas(1, 1) : new Script()),
      body: {
        appendChild(script: Script): void {
          runScript(script.src);
          script.dispatchEvent(new Event('load'));
        },
      },
    },
  });
}
