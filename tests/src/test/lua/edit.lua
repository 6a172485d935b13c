-- Works in the open file as a person would, and prints what the editor then shows.
local function say(...) io.stdout:write(table.concat({ ... }), "\n") end

local function colours()
  local found = {}
  for _, word in ipairs({ "#head", "ED17_0000", "depend", "class", "/* ", "@Math", "9)", "angle;" }) do
    vim.fn.cursor(1, 1)
    vim.fn.search("\\V" .. word, "c")
    local group = vim.fn.synIDattr(vim.fn.synID(vim.fn.line("."), vim.fn.col("."), 1), "name")
    table.insert(found, group == "" and "-" or (group:gsub("^krkal", "")))
  end
  return table.concat(found, " ")
end

local function await(what, condition) assert(vim.wait(120000, condition, 10), "no " .. what) end

local function press(keys, mode)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), mode, false)
end

-- Neovim's own omnifunc answers later, so Insert mode has to last until the menu is there.
local function leave_once_completed()
  if vim.fn.complete_info().mode == "eval" then return press("<Esc>", "t") end
  vim.defer_fn(leave_once_completed, 10)
end

local function type_line(keys, is_answered_later)
  vim.api.nvim_buf_set_lines(0, 8, 8, true, { "/* 🚪 */ " })
  vim.fn.cursor(9, 1)
  if is_answered_later then
    leave_once_completed()
    press("A" .. keys, "tx!")
  else
    press("A" .. keys .. "<Esc>", "tx")
  end
  say(vim.fn.getline(9):sub(#"/* 🚪 */ " + 1))
  vim.api.nvim_buf_set_lines(0, 8, 9, true, {})
end

local function edit()
  say(colours())
  -- The server has not started yet.
  type_line("ang<C-x><C-o>")
  vim.cmd("syntax off")
  vim.cmd("syntax on")
  await("colours after `syntax on`", function() return vim.b.current_syntax ~= nil end)

  vim.api.nvim_buf_set_lines(0, 8, 8, true, { "    missing++;" })
  local function mistake()
    return vim.tbl_filter(function(found) return found.message:find("missing") end, vim.diagnostic.get(0))[1]
  end
  await("diagnostics", function() return mistake() ~= nil end)
  local report = mistake()
  say(report.code or report.user_data.lsp.code, " at ", report.lnum + 1)
  vim.api.nvim_buf_set_lines(0, 8, 9, true, {})

  local dotted = { "$Thing.", "@Math.Ra", "@Mat", "$Thi", "this->$Thing.w", "this->$Pu" }
  for _, typed in ipairs(dotted) do type_line(typed .. "<C-x><C-o>") end
  type_line("we<C-x><C-o>")
  type_line("this->$Push(<C-x><C-o>1);")
  type_line("$Thing$ED17_0000_0000_0001.<C-x><C-o>")
  vim.o.completeopt = "menuone,noselect"
  type_line("w<C-x><C-o>ei<C-n>")
  vim.o.completeopt = "menu"

  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
  for _, typed in ipairs(dotted) do type_line(typed .. "<C-x><C-o>", true) end

  vim.fn.search("weight")
  vim.lsp.buf.definition()
  await("definition", function() return vim.fn.expand("%:t") ~= "Door.kc" end)
  say(vim.fn.expand("%:t"), ":", vim.fn.line("."), " in ", vim.b.current_syntax)
end

vim.o.hidden = true
vim.o.completeopt = "menu"
local succeeded, problem = pcall(edit)
if not succeeded then io.stderr:write(problem) end
vim.cmd(succeeded and "qall!" or "cquit!")
