//! Every final state of a labelled switch releases the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn quotedLength(gpa: Allocator, input: []const u8) ?usize {
    var text: std.ArrayList(u8) = .empty;
    var index: usize = 0;
    state: switch (enum { open, inside, closed, cut_short }.open) {
        .open => continue :state if (input[0] == '"') .inside else .cut_short,
        .inside => {
            index += 1;
            if (index == input.len) continue :state .cut_short;
            if (input[index] == '"') continue :state .closed;
            text.append(gpa, input[index]) catch @panic("out of memory");
            continue :state .inside;
        },
        .closed => {
            defer text.deinit(gpa);
            return text.items.len;
        },
        .cut_short => {
            text.deinit(gpa);
            return null;
        },
    }
}

test "an unclosed string has no length" {
    try std.testing.expectEqual(null, quotedLength(std.testing.allocator, "\"abc"));
}
