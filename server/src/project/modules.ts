// The root file of each module that a build script names.

import { join, resolve } from "node:path";
import type { Call, Node } from "../syntax/ast";
import { BuildScript, calleeName } from "./build-script";
import { BuildValues } from "./build-values";
import { fieldValue, stringValue } from "./literals";
import { remembered } from "./memo";
import { BUILD_SCRIPT, type Surroundings } from "./surroundings";

/** The compiler supplies these. Which file is "root" depends on what is being built. */
const COMPILER_MODULES = new Set(["std", "builtin", "root"]);

/** A module that is generated or downloaded: it exists, but not as a file that can be read. */
const ELSEWHERE = Symbol("elsewhere");

type Root = string | typeof ELSEWHERE;

/** The fields of options that lead to the root file, in the spellings of every release. */
const ROOT_FIELDS = ["root_source_file", "root_module", "source_file", "cwd_relative", "path"];

/** Calls that make a module or an artifact from the options in their last argument, or a path from a string. */
const MAKERS = new Set([
  "path",
  "createModule",
  "addModule",
  "addExecutable",
  "addLibrary",
  "addStaticLibrary",
  "addSharedLibrary",
  "addObject",
  "addTest",
]);

interface Package {
  readonly folder: string;
  readonly script: BuildScript;
  readonly values: BuildValues;
}

export class ModuleResolver {
  private readonly packages = new Map<string, Package>();
  private readonly rootsByName = new Map<string, Set<Root>>();

  constructor(private readonly around: Surroundings) {}

  /** The nearest build script that knows the name decides. A name with two meanings there resolves to nothing. */
  resolve(fromPath: string, name: string): string | undefined {
    if (COMPILER_MODULES.has(name)) return undefined;
    for (const folder of this.around.foldersHolding(BUILD_SCRIPT, fromPath)) {
      const roots = remembered(this.rootsByName, `${folder}\0${name}`, () => this.rootsNamed(folder, name));
      const [root] = roots;
      if (root !== undefined) return roots.size === 1 && root !== ELSEWHERE ? root : undefined;
    }
    return undefined;
  }

  /** Where no import of that name can be followed (scripts add them in loops), the package's own module is meant. */
  private rootsNamed(folder: string, name: string): Set<Root> {
    const owner = this.packageIn(folder);
    const imported = this.rootsOf(owner, owner.script.imports.get(name), new Set());
    return new Set(imported.length > 0 ? imported : this.rootsOf(owner, owner.script.exports.get(name), new Set()));
  }

  private packageIn(folder: string): Package {
    return remembered(this.packages, folder, () => {
      const script = new BuildScript(join(folder, BUILD_SCRIPT), this.around);
      return { folder, script, values: new BuildValues(script) };
    });
  }

  private rootsOf(owner: Package, nodes: readonly (Node | undefined)[] | undefined, seen: Set<Node>): Root[] {
    const origins = (nodes ?? []).flatMap((node) => owner.values.originsOf(node));
    return origins.flatMap((origin): Root[] => {
      if (seen.has(origin)) return [];
      seen.add(origin);
      if (origin.kind === "call") return this.rootsOfCall(owner, origin, seen);
      const path = stringValue(origin);
      if (path !== undefined) return [resolve(owner.folder, path)];
      const fields = ROOT_FIELDS.map((name) => fieldValue(origin, name));
      return this.rootsOf(owner, fields, seen);
    });
  }

  private rootsOfCall(owner: Package, call: Call, seen: Set<Node>): Root[] {
    const method = calleeName(call) ?? "";
    const argument = call.args.at(-1);
    if (argument && MAKERS.has(method) && !this.dependenciesBehind(owner, call).length) {
      return this.rootsOf(owner, [argument], seen);
    }
    const name = stringValue(argument);
    if (name === undefined) return [ELSEWHERE];
    if (method === "get") return this.rootsOf(owner, owner.script.exports.get(name), seen);
    const roots = this.dependenciesBehind(owner, call).flatMap((dependency): Root[] => {
      const relative = this.around.manifestIn(owner.folder)?.localDependencies.get(dependency);
      if (relative === undefined) return [ELSEWHERE];
      if (method === "path") return [resolve(owner.folder, relative, name)];
      const other = this.packageIn(resolve(owner.folder, relative));
      return this.rootsOf(other, other.script.exports.get(name), seen);
    });
    return roots.length > 0 ? roots : [ELSEWHERE];
  }

  /** "zap" for `b.dependency("zap", .{}).module(...)`. */
  private dependenciesBehind(owner: Package, { callee }: Call): string[] {
    return owner.values.originsOf(callee.kind === "field-access" ? callee.object : undefined).flatMap((origin) => {
      const isDependency =
        origin.kind === "call" && ["dependency", "lazyDependency"].includes(calleeName(origin) ?? "");
      return isDependency ? [stringValue(origin.args[0]) ?? ""] : [];
    });
  }
}
