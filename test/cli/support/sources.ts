export const STD = 'const std = @import("std");\n';

/** A function that leaks the list made on its second line. */
export const leaking = (name: string) => `pub fn ${name}(gpa: std.mem.Allocator) !usize {
    var list: std.ArrayList(u8) = .empty;
    try list.append(gpa, 1);
    return list.items.len;
}
`;

export const repaired = (text: string) => text.replaceAll(/= \.empty;(\r?\n)/g, "$&    defer list.deinit(gpa);$1");

/** `missing-deinit` on line 3. */
export const LEAK = STD + leaking("count");

export const CLEAN = repaired(LEAK);

/** `use-after-free` on line 6, whose fix is unsafe: the caller comes to own the result. */
export const DANGLING = `${STD}pub fn digits(gpa: std.mem.Allocator) ![]const u8 {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, '1');
    return list.items;
}
`;

export const MANAGED = `${STD}pub fn count(gpa: std.mem.Allocator) !usize {
    var list = std.ArrayList(u8).init(gpa);
    defer list.deinit();
    try list.append(1);
    return list.items.len;
}
`;
