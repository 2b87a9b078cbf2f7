// What a worker thread of the scan pool runs.

import { readText } from "../project/encoding";
import { nodeFileSystem } from "../project/node-file-system";
import { loadParser } from "../syntax/parser";
import type { Scanned, ScanTask } from "./scan-pool";

export async function scanFiles({ paths, claims, port }: ScanTask): Promise<void> {
  const parser = await loadParser();
  for (const [index, path] of paths.entries()) {
    if (Atomics.exchange(claims, index, 1) !== 0) continue;
    const content = readText(nodeFileSystem, path);
    if ("reason" in content) continue;
    const scanned: Scanned = { path, text: content.text, scan: parser.scan(content.text) };
    port.postMessage(scanned, [scanned.scan.buffer]);
  }
}
