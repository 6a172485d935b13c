-- Krkal C in Neovim 0.7 or later. Copy this into ~/.config/nvim/plugin/, with krkalc on PATH.

local SYNTAX = [[
  syntax keyword krkalStatement break case continue default do else for foreach if in return switch while
  syntax keyword krkalStatement assigned callend depend end message new nextend nextturn timed
  syntax keyword krkalType char class control double enum group int name object string void
  syntax match krkalType /\<\%(flags\ze\s\+enum\|param\ze\s\+name\)\>/
  syntax keyword krkalStorageClass const1 const2 const3 constm consto constv direct extern override
  syntax keyword krkalStorageClass private protected public ret retadd retand retor safe static
  syntax keyword krkalConstant everything false nothing null sender this true
  syntax match krkalPreProc /#\%(head\|attributes\|names\)\>/
  syntax match krkalPreProc /\<\%(version\|include\|component\|system\|generatesdata\)\>\ze\s*\%([;"]\|\x\{4}_\)/
  syntax match krkalNumber /\<0[xX]\x\+\>\|\%(\<\d\+\%(\.\d\+\)\=\|\.\d\+\)\%([eE][-+]\=\d\+\)\=[dDfF]\=\>/
  syntax match krkalIdentifier /[$@]\h\%(\w\|\.\)*/
  syntax match krkalNumber /\$\=\<\x\{4}\%(_\x\{4}\)\{3}\>/
  syntax match krkalSpecialChar /\\\%(u\x\{4}\|x\x\{1,4}\|.\)/ contained
  syntax region krkalString start=/"/ end=/"\|$/ contains=krkalSpecialChar
  syntax region krkalString start=/@"/ skip=/""/ end=/"/
  syntax region krkalCharacter start=/'/ end=/'\|$/ contains=krkalSpecialChar
  syntax match krkalComment "//.*" contains=@Spell
  syntax region krkalComment start="/\*" end="\*/" contains=@Spell
  syntax sync minlines=200
]]

local GROUPS = {
  "Character", "Comment", "Constant", "Identifier", "Number", "PreProc",
  "SpecialChar", "Statement", "StorageClass", "String", "Type",
}

local PATIENCE_MS = 20000

local function colour(buffer)
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.bo[buffer].syntax ~= "krkal" then return end
  vim.api.nvim_buf_call(buffer, function()
    if vim.b.current_syntax then return end
    vim.cmd(SYNTAX)
    for _, name in ipairs(GROUPS) do
      vim.cmd(("highlight default link krkal%s %s"):format(name, name))
    end
    vim.b.current_syntax = "krkal"
  end)
end

-- Waits for a server that is still starting. A request to none would only run out its time.
local function is_served(id)
  local function has_settled()
    local client = vim.lsp.get_client_by_id(id)
    return not client or client.initialized == true
  end
  return id and vim.wait(PATIENCE_MS, has_settled, 10) and vim.lsp.get_client_by_id(id)
end

local function suggestions()
  local id = vim.b.krkal_client
  if not is_served(id) then return {} end
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local answers = vim.lsp.buf_request_sync(0, "textDocument/completion", params, PATIENCE_MS)
  local answer = answers and answers[id]
  return answer and answer.result and answer.result.items or {}
end

local function menu(items, typed)
  local function continues(text) return vim.startswith(text:lower(), typed:lower()) end
  table.sort(items, function(a, b) return a.sortText < b.sortText end)
  local entries = {}
  for _, item in ipairs(items) do
    if continues(item.label) or continues(item.textEdit.newText) then
      table.insert(entries, {
        word = item.textEdit.newText,
        abbr = item.label,
        kind = vim.lsp.protocol.CompletionItemKind[item.kind],
        menu = item.detail,
        info = item.documentation,
        equal = 1,
      })
    end
  end
  return entries
end

local offered = {}

-- Neovim's own omnifunc drops what does not start with the typed letters, as `$Thing.weight` for `we`.
function _G.krkal_complete(findstart, typed)
  if findstart == 0 then return { words = menu(offered, typed), refresh = "always" } end
  offered = suggestions()
  if #offered == 0 then return -3 end
  -- Names are ASCII, so their length is the same in bytes.
  local replaced = offered[1].textEdit.range
  return vim.fn.col(".") - 1 - (replaced["end"].character - replaced.start.character)
end

local started

-- Gives the id of the buffer's client.
local function attach(buffer)
  -- On Windows the command is krkalc.cmd, which is started only by its whole name.
  local command = vim.fn.exepath(vim.fn.has("win32") == 1 and "krkalc.cmd" or "krkalc")
  local config = { name = "krkalc", cmd = { command, "lsp" }, root_dir = vim.fn.getcwd() }
  if vim.lsp.start then return vim.lsp.start(config, { bufnr = buffer }) end
  if not (started and vim.lsp.get_client_by_id(started)) then started = vim.lsp.start_client(config) end
  vim.lsp.buf_attach_client(buffer, started)
  return started
end

local group = vim.api.nvim_create_augroup("krkal", {})

local function on(events, pattern, action)
  local function callback(event) action(event.buf) end
  vim.api.nvim_create_autocmd(events, { group = group, pattern = pattern, callback = callback })
end

on({ "BufRead", "BufNewFile" }, { "*.kc", "*.kcp" }, function(buffer) vim.bo[buffer].filetype = "krkal" end)

on("FileType", "krkal", function(buffer)
  vim.bo[buffer].commentstring = "// %s"
  vim.bo[buffer].omnifunc = "v:lua.krkal_complete"
  if vim.fn.executable("krkalc") == 1 then
    vim.b[buffer].krkal_client = attach(buffer)
  else
    vim.notify_once("krkalc is not on PATH, so Krkal C gets only its colours", vim.log.levels.WARN)
  end
end)

-- Neovim's own handler of this event wipes the syntax, and it may run before or after this one.
on("Syntax", "krkal", function(buffer)
  colour(buffer)
  vim.schedule(function() colour(buffer) end)
end)
on("BufWinEnter", "*", colour)
