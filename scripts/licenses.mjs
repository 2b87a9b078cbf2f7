import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const PACKAGE_DIRECTORY = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The licence of every npm package that one of `files` belongs to. Throws if a package ships none. */
export function thirdPartyLicenses(files) {
  const directories = new Set(files.flatMap((file) => PACKAGE_DIRECTORY.exec(file) ?? []));
  const notices = new Set([...directories].map(noticeOf));
  return [...notices].sort().join(`\n${"-".repeat(80)}\n\n`);
}

function noticeOf(directory) {
  const read = (file) => readFileSync(path.join(directory, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled but has no licence file`);
  return `${name} ${version} (${license})\n\n${read(file).trim()}\n`;
}
