-- Makes a mistake in the open file, then goes to a definition, and prints what the editor learnt.
local function edit()
  vim.api.nvim_buf_set_lines(0, 8, 8, true, { "    missing++;" })
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")
  local report = vim.diagnostic.get(0)[1]
  io.stdout:write((report.code or report.user_data.lsp.code), " at ", report.lnum + 1, "\n")

  vim.fn.search("weight")
  vim.lsp.buf.definition()
  assert(vim.wait(60000, function() return vim.fn.expand("%:t") ~= "Door.kc" end), "no definition")
  io.stdout:write(vim.fn.expand("%:t"), ":", vim.fn.line("."), "\n")
end

vim.o.hidden = true
local succeeded, problem = pcall(edit)
if not succeeded then io.stderr:write(problem) end
vim.cmd(succeeded and "qall!" or "cquit!")
