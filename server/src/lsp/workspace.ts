// The server's picture of the editor: its folders, their settings and the open documents.
import { parse } from "node:path";
import { Position, type Range, type TextDocumentItem } from "vscode-languageserver";
import { Engine } from "../engine/engine";
import { nodeFileSystem } from "../project/node-file-system";
import { isWithin } from "../project/paths";
import { Project } from "../project/project";
import type { Location } from "../rules/finding";
import { linesOf } from "../syntax/lines";
import type { ZigParser } from "../syntax/parser";
import { OpenDocument } from "./open-document";
import { isZon, pathOf, uriOf } from "./uris";

export type EditorSettings = Readonly<Record<string, unknown>>;

/** Each workspace folder has settings of its own, and so an engine of its own. */
export interface Folder {
  /** Undefined for the one that holds untitled documents and files outside every folder. */
  readonly root: string | undefined;
  readonly project: Project;
  readonly engine: Engine;
  settings: EditorSettings;
}

export class Workspace {
  readonly documents = new Map<string, OpenDocument>();
  private readonly outside: Folder;
  /** The longest root first, so that a nested folder wins. */
  private rooted: Folder[] = [];
  private members: Set<string> | undefined;

  constructor(
    private readonly parser: ZigParser,
    private readonly isTrusted: boolean,
  ) {
    this.outside = this.newFolder(undefined);
  }

  get folders(): Folder[] {
    return [...this.rooted, this.outside];
  }

  folderOf(path: string): Folder {
    return this.rooted.find(({ root }) => root !== undefined && isWithin(root, path)) ?? this.outside;
  }

  /** Sets which folders there are, and the settings of each. */
  configure(settingsByRoot: ReadonlyMap<string | undefined, EditorSettings>): void {
    const roots = [...settingsByRoot.keys()].filter((root) => root !== undefined).sort((a, b) => b.length - a.length);
    this.members = undefined;
    this.rooted = roots.map((root) => this.rooted.find((folder) => folder.root === root) ?? this.newFolder(root));
    for (const folder of this.folders) {
      folder.settings = settingsByRoot.get(folder.root) ?? {};
      const options = { editorSettings: folder.settings, workspaceFolders: roots, askCompiler: this.isTrusted };
      folder.project.setOptions(options);
    }
  }

  /** The files of a folder that `check` would report on. */
  filesOf(folder: Folder): string[] {
    const found = folder.root === undefined ? [] : folder.project.filesIn(folder.root);
    return found.map(({ path }) => path).filter((path) => this.folderOf(path) === folder);
  }

  allFiles(): string[] {
    return this.folders.flatMap((folder) => this.filesOf(folder));
  }

  /** Whether `allFiles` holds this path. */
  holds(path: string): boolean {
    this.members ??= new Set(this.allFiles());
    return this.members.has(path);
  }

  document(uri: string): OpenDocument | undefined {
    return this.documents.get(pathOf(uri));
  }

  open(item: TextDocumentItem): OpenDocument | undefined {
    const document = new OpenDocument(item);
    if (isZon(document.path)) return undefined;
    this.documents.set(document.path, document);
    this.textChanged(document);
    return document;
  }

  /** Every folder hears of it, since an import may reach into another folder. */
  textChanged({ path, text }: OpenDocument): void {
    for (const { project } of this.folders) project.setText(path, text);
  }

  close({ path }: OpenDocument): void {
    this.documents.delete(path);
    this.members = undefined;
    for (const { project } of this.folders) project.clearText(path);
  }

  changedOnDisk(paths: readonly string[]): void {
    this.members = undefined;
    // A change of branch touches thousands of files. One look at all that is loaded costs less than a look for each.
    const places = paths.length > 1 ? new Set(paths.map((path) => parse(path).root)) : paths;
    for (const place of places) {
      for (const { project } of this.folders) project.changedOnDisk(place);
    }
  }

  textOf(path: string): string | undefined {
    return this.documents.get(path)?.text ?? this.folderOf(path).project.file(path)?.text;
  }

  /** An open document keeps the spelling that the editor gave it. */
  uriOf(path: string): string {
    return this.documents.get(path)?.uri ?? uriOf(path);
  }

  rangeOf({ path, start, end }: Location): Range {
    return { start: this.positionOf(path, start), end: this.positionOf(path, end) };
  }

  positionOf(path: string, offset: number): Position {
    const document = this.documents.get(path);
    if (document) return document.positionAt(offset);
    const file = this.folderOf(path).project.file(path);
    const { line, column } = file ? linesOf(file).position(offset) : { line: 0, column: 0 };
    return Position.create(line, column);
  }

  private newFolder(root: string | undefined): Folder {
    const project = new Project(this.parser, nodeFileSystem, { askCompiler: this.isTrusted });
    for (const { path, text } of this.documents.values()) project.setText(path, text);
    return { root, project, engine: new Engine(project), settings: {} };
  }
}
