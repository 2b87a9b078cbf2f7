-- Opens a file with the server attached, applies the preferred fix, and prints what it saw as JSON.
local PATIENCE_MS = 60000

local function rules()
  return vim.tbl_map(function(found) return found.code .. "@" .. found.lnum end, vim.diagnostic.get(0))
end

local function run()
  local options = { name = "zig-alloc-lint", cmd = vim.json.decode(vim.env.SERVER), root_dir = vim.fn.getcwd() }
  local id = vim.lsp.start and vim.lsp.start(options) or vim.lsp.start_client(options)
  vim.lsp.buf_attach_client(0, id)
  local function ask(method, params)
    params.textDocument = { uri = vim.uri_from_bufnr(0) }
    return vim.lsp.buf_request_sync(0, method, params, PATIENCE_MS)[id].result
  end

  assert(vim.wait(PATIENCE_MS, function() return #rules() > 0 end), "no diagnostic came")
  local seen = { before = rules() }
  local found = vim.diagnostic.get(0)[1]
  local position = { line = found.lnum, character = found.col }
  local range = { start = position, ["end"] = position }
  local fix = ask("textDocument/codeAction", { range = range, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit((fix.edit and fix or ask("codeAction/resolve", fix)).edit, "utf-16")
  assert(vim.wait(PATIENCE_MS, function() return #rules() == 0 end), "the diagnostic stayed")

  local line, column = unpack(vim.fn.searchpos("list.items"))
  seen.hover = ask("textDocument/hover", { position = { line = line - 1, character = column - 1 } }).contents.value
  seen.text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n") .. "\n"
  return seen
end

local succeeded, result = pcall(run)
io.stdout:write(vim.json.encode(succeeded and result or { error = result }))
vim.cmd("quitall!")
