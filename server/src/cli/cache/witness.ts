// A file system that notes every answer it gives, so that a later run can ask again and compare.

import { type FileSystem, reasonOf } from "../../project/file-system";
import { digest } from "../digest";

/** A call of the file system: the method's name, then its arguments. */
type Question = { [Method in keyof FileSystem]: [Method, ...Parameters<FileSystem[Method]>] }[keyof FileSystem];

/** Digests of answers, by question in JSON. */
export type Answers = Record<string, string>;

export class Witness {
  readonly fileSystem: FileSystem;
  /** What was asked through `fileSystem`. */
  readonly asked = new Map<string, Question>();
  /** Set when one question got two answers: the disk changed during the run, so its results belong to no one state. */
  sawChange = false;
  private readonly answers = new Map<string, string>();

  constructor(private readonly disk: FileSystem) {
    this.fileSystem = {
      kind: (path) => this.noting(["kind", path], () => disk.kind(path)),
      read: (path, limit) => this.noting(["read", path, limit], () => disk.read(path, limit)),
      list: (path) => this.noting(["list", path], () => disk.list(path)),
      realPath: (path) => this.noting(["realPath", path], () => disk.realPath(path)),
      compilerVersion: (folders) => this.noting(["compilerVersion", folders], () => disk.compilerVersion(folders)),
    };
  }

  /** The digest of the answer that this run got, or now gets. */
  answerTo(key: string): string {
    let answer = this.answers.get(key);
    if (answer === undefined) {
      const [method, ...args] = JSON.parse(key) as Question;
      try {
        answer = digestOf(Reflect.apply(this.disk[method], this.disk, args));
      } catch (error) {
        answer = reasonOf(error);
      }
      this.answers.set(key, answer);
    }
    return answer;
  }

  stillHolds(answers: Answers): boolean {
    return Object.entries(answers).every(([key, answer]) => this.answerTo(key) === answer);
  }

  private noting<Result>(question: Question, ask: () => Result): Result {
    try {
      const result = ask();
      this.note(question, digestOf(result));
      return result;
    } catch (error) {
      this.note(question, reasonOf(error));
      throw error;
    }
  }

  private note(question: Question, answer: string): void {
    const key = JSON.stringify(question);
    if ((this.answers.get(key) ?? answer) !== answer) this.sawChange = true;
    this.answers.set(key, answer);
    this.asked.set(key, question);
  }
}

function digestOf(answer: unknown): string {
  return digest(answer instanceof Uint8Array ? answer : JSON.stringify(answer ?? null));
}
