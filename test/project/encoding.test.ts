import { describe, expect, test } from "vitest";
import { decode, type Decoded, encode, MAX_FILE_BYTES } from "../../server/src/project/encoding";

const roundTrip = (bytes: Uint8Array) => Buffer.from(encode(decode(bytes) as Decoded));

describe("decoding", () => {
  test("takes a byte-order mark off, and puts it back", () => {
    const bytes = Buffer.from("\uFEFFconst a = 1; // é 🦎\r\n");
    expect(decode(bytes)).toEqual({ text: "const a = 1; // é 🦎\r\n", hasByteOrderMark: true });
    expect(roundTrip(bytes)).toEqual(bytes);
  });

  test("gives a Latin-1 byte one column, beside UTF-8 that stays readable", () => {
    const bytes = Buffer.concat([Buffer.from("// caf\xe9 ", "latin1"), Buffer.from("💀 ü")]);
    expect(decode(bytes)).toMatchObject({ text: "// caf\uDCE9 💀 ü" });
    expect(roundTrip(bytes)).toEqual(bytes);
  });

  test("loses no byte of any text", () => {
    const awkward = [0x41, 0x80, 0xa0, 0xb2, 0xbb, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0x90, 0x9f, 0xff];
    let seed = 7;
    const pick = () => awkward[(seed = (seed * 48271) % 0x7fffffff) % awkward.length];
    for (let round = 0; round < 2000; round++) {
      const bytes = Buffer.from(Array.from({ length: round % 12 }, pick));
      expect(roundTrip(bytes)).toEqual(bytes);
    }
  });

  test.each([
    ["UTF-16", Buffer.from("\uFEFFconst a = 1;", "utf16le")],
    ["UTF-16", Buffer.from("\uFEFFconst a = 1;", "utf16le").swap16()],
    ["UTF-16", Buffer.from("const a = 1;", "utf16le")],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
    ["binary", Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0])],
    ["bare CR", Buffer.from("//! Title.\rconst a = 1;\r")],
    ["8 MiB", Buffer.alloc(MAX_FILE_BYTES + 1, " ")],
  ])("refuses %s by name", (name, bytes) => {
    expect(decode(bytes)).toMatchObject({ reason: expect.stringContaining(name) });
  });
});
