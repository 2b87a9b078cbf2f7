- id: zig-alloc-lint
  name: zig-alloc-lint
  description: Finds leaks, stale pointers and allocator mistakes in Zig code.
  language: node
  entry: zig-alloc-lint check --force-exclude
  files: \.zig$
  # One process shares what it learns of imported files.
  require_serial: true
