//! Prints what Zig's own parser sees in each file named on standard input: a line `file`, and then either `invalid`
//! or one line `TAG START END` for each node, with byte offsets. The tag `attribute` marks `align(...)` and its
//! like, and the clobbers of an `asm`.

const std = @import("std");
const Ast = std.zig.Ast;

pub fn main(init: std.process.Init) !void {
    var in_buffer: [std.fs.max_path_bytes]u8 = undefined;
    var in = std.Io.File.stdin().readerStreaming(init.io, &in_buffer);
    var out_buffer: [1 << 16]u8 = undefined;
    var out = std.Io.File.stdout().writerStreaming(init.io, &out_buffer);

    while (try in.interface.takeDelimiter('\n')) |path| {
        const source = try std.Io.Dir.cwd().readFileAllocOptions(init.io, path, init.gpa, .unlimited, .of(u8), 0);
        defer init.gpa.free(source);
        var tree = try Ast.parse(init.gpa, source, .zig);
        defer tree.deinit(init.gpa);
        try dump(tree, &out.interface);
    }
    try out.interface.flush();
}

fn dump(tree: Ast, out: *std.Io.Writer) !void {
    try out.writeAll("file\n");
    if (tree.errors.len > 0) return out.writeAll("invalid\n");
    for (1..tree.nodes.len) |index| {
        const node: Ast.Node.Index = @enumFromInt(index);
        try print(tree, out, @tagName(tree.nodeTag(node)), tree.firstToken(node), tree.lastToken(node));
        if (tree.nodeTag(node) != .@"asm") continue;
        const clobbers = tree.asmFull(node).ast.clobbers.unwrap() orelse continue;
        try print(tree, out, "attribute", tree.firstToken(clobbers), tree.lastToken(clobbers));
    }
    for (tree.tokens.items(.tag), 0..) |tag, index| switch (tag) {
        .keyword_align, .keyword_addrspace, .keyword_callconv, .keyword_linksection => {
            const keyword: Ast.TokenIndex = @intCast(index);
            try print(tree, out, "attribute", keyword, closingParen(tree, keyword + 1));
        },
        else => {},
    };
}

fn print(tree: Ast, out: *std.Io.Writer, tag: []const u8, first: Ast.TokenIndex, last: Ast.TokenIndex) !void {
    try out.print("{s} {d} {d}\n", .{ tag, tree.tokenStart(first), tree.tokenStart(last) + tree.tokenSlice(last).len });
}

fn closingParen(tree: Ast, opening: Ast.TokenIndex) Ast.TokenIndex {
    var depth: usize = 0;
    var token = opening;
    while (true) : (token += 1) {
        if (tree.tokenTag(token) == .l_paren) depth += 1;
        if (tree.tokenTag(token) == .r_paren) depth -= 1;
        if (depth == 0) return token;
    }
}
