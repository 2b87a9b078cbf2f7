import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const PACKAGE_DIRECTORY = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
/** Some packages keep their licence at the end of their README. */
const LICENSE_SECTION = /^(?:#+ )?Licen[cs]e.*\n(?:-+\n)?([^]+)/im;

/** The licence of every npm package that one of `files` belongs to. Throws if a package ships none. */
export function thirdPartyLicenses(files) {
  const directories = new Set(files.flatMap((file) => PACKAGE_DIRECTORY.exec(file) ?? []));
  const notices = new Set([...directories].map(noticeOf));
  return [...notices].sort().join(`\n${"-".repeat(80)}\n\n`);
}

function noticeOf(directory) {
  const read = (file) => readFileSync(path.join(directory, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const find = (pattern) => readdirSync(directory).find((entry) => pattern.test(entry));
  const file = find(/^licen[cs]e/i);
  const text = file ? read(file) : LICENSE_SECTION.exec(read(find(/^readme/i)))?.[1];
  if (!text) throw new Error(`${name} is bundled, but ships no licence`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}
