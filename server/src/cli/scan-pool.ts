// Worker threads that run tree-sitter ahead of the analysis. Summaries cross files, so one thread does all analysing.

import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Scan } from "../syntax/parser";

/** The analysis keeps no more parsers busy than this, and each costs some 40 MB. */
const MAX_DEFAULT_THREADS = 3;
/** With fewer files the run is over before a worker has started. */
const MIN_FILES_FOR_WORKERS = 32;

export interface ScanTask {
  readonly paths: readonly string[];
  /** Shared between all threads: nonzero for each path that one of them has taken on. */
  readonly claims: Int32Array;
  readonly port: MessagePort;
}

export interface Scanned {
  readonly path: string;
  readonly text: string;
  readonly scan: Scan;
}

/** Nothing ever waits for a worker: a scan that is not there in time is made again, so a result never rests on one. */
export class ScanPool {
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly claims: Int32Array;
  private readonly ports: MessagePort[] = [];
  private readonly arrived = new Map<string, Scanned>();

  constructor(paths: readonly string[], threads: number | undefined) {
    this.indexes = new Map(paths.map((path, index) => [path, index]));
    this.claims = new Int32Array(new SharedArrayBuffer(paths.length * Int32Array.BYTES_PER_ELEMENT));
    const wanted = threads ?? (paths.length < MIN_FILES_FOR_WORKERS ? 1 : MAX_DEFAULT_THREADS);
    for (let running = 1; running < Math.min(wanted, availableParallelism(), paths.length); running++) {
      const { port1, port2 } = new MessageChannel();
      const task: ScanTask = { paths, claims: this.claims, port: port2 };
      new Worker(fileURLToPath(import.meta.url), { workerData: task, transferList: [port2] })
        .on("error", () => undefined)
        .unref();
      this.ports.push(port1);
    }
  }

  /** The scan of exactly this text, if a worker has made it. No worker starts on the file afterwards. */
  take(path: string, text: string): Scan | undefined {
    const index = this.indexes.get(path);
    if (index === undefined || Atomics.exchange(this.claims, index, 1) === 0) return undefined;
    for (const port of this.ports) {
      for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
        const scanned = received.message as Scanned;
        this.arrived.set(scanned.path, scanned);
      }
    }
    const scanned = this.arrived.get(path);
    this.arrived.delete(path);
    return scanned?.text === text ? scanned.scan : undefined;
  }
}
