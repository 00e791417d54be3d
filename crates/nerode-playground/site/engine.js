// Asking the library. A worker cannot be interrupted, so a new request ends it, and a spare one takes over.

/** Most answers come sooner than a new worker would be ready, so a busy one gets this long to finish. */
const GRACE_MILLISECONDS = 15;

/** The module, once it has been fetched and compiled. */
const compiled = fetch("nerode.wasm").then(async (response) => {
  if (!response.ok) throw new Error(`nerode.wasm: ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
});

/** @returns {Promise<Worker>} */
async function newWorker() {
  const module = await compiled;
  const worker = new Worker("worker.js");
  worker.postMessage(module);
  return worker;
}

/** @param {string} message @param {string} advice @returns {Reply<never>} */
function failure(message, advice) {
  return { result: null, remarks: [{ severity: "error", message, advice: [advice], field: null, span: null }] };
}

/** One line of requests, of which only the newest matters. */
class Engine {
  /** @param {boolean} keepsSpare */
  constructor(keepsSpare) {
    this.keepsSpare = keepsSpare;
    /** The one at work, and a spare. @type {Promise<Worker>[]} */
    this.workers = [];
    this.newest = 0;
    /** Settles when the request at work has its reply. @type {Promise<unknown> | null} */
    this.work = null;
  }

  /** Forgets the request at work, and stops it unless it is about to end. @returns {Promise<number>} the turn */
  async cancel() {
    const turn = ++this.newest;
    if (this.work) await Promise.race([this.work, new Promise((wake) => setTimeout(wake, GRACE_MILLISECONDS))]);
    if (this.work && turn === this.newest) this.replaceWorker();
    return turn;
  }

  /** @returns {void} */
  replaceWorker() {
    this.workers.shift()?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    this.work = null;
  }

  /** @param {object} request @returns {Promise<Reply<unknown>>} */
  async send(request) {
    while (this.workers.length < (this.keepsSpare ? 2 : 1)) {
      this.workers.push(newWorker());
      this.workers.at(-1)?.catch(() => {});
    }
    const own = this.workers[0];
    try {
      const worker = await own;
      const reply = await new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = (event) => resolve(event.message ?? "worker.js cannot be loaded");
        worker.postMessage(request);
      });
      if (typeof reply !== "string") return reply;
      if (own === this.workers[0]) this.replaceWorker();
      return failure(`the library stopped: ${reply}`, "try a smaller input, or the `nerode` command");
    } catch (error) {
      return failure(
        `the library cannot be loaded: ${error}`,
        "serve this folder over HTTP, as with `python3 -m http.server`",
      );
    }
  }

  /**
   * Gives the reply to `use`, unless a newer request comes first.
   * @template {keyof Results} Kind
   * @param {Kind} kind @param {object} request @param {(reply: Reply<Results[Kind]>) => void} use @returns {Promise<void>}
   */
  async ask(kind, request, use) {
    const turn = await this.cancel();
    if (turn !== this.newest) return;
    const work = this.send({ ...request, kind });
    this.work = work;
    const reply = await work;
    if (this.work === work) this.work = null;
    if (turn === this.newest) use(/** @type {Reply<Results[Kind]>} */ (reply));
  }
}

/** For what follows each keystroke. */
const liveEngine = new Engine(true);
/** For what must not hold that up. */
const translatingEngine = new Engine(false);
const fileEngine = new Engine(false);
