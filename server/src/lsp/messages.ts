import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Note } from "../migrate/migration";
import type { Workspace } from "./workspace";

/** Shows a message and waits for no answer. Editors render links in one, so it must hold none of the user's text. */
export function tell(connection: Connection, message: string, type: MessageType = MessageType.Info): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}

export function logNote(connection: Connection, workspace: Workspace, heading: string, note: Note): void {
  const { line } = workspace.positionOf(note.path, note.offset);
  connection.console.info(`${heading}: ${note.path}:${line + 1}: ${note.message}`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
