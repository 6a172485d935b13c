-- Krkal C in Neovim 0.7 or later. Copy this into ~/.config/nvim/plugin/, with krkalc on PATH.
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = { "*.kc", "*.kcp" },
  callback = function(event)
    vim.bo.filetype, vim.bo.syntax, vim.bo.omnifunc = "krkal", "cs", "v:lua.vim.lsp.omnifunc"
    client = client or vim.lsp.start_client({ name = "krkalc", cmd = { "krkalc", "lsp" }, root_dir = vim.fn.getcwd() })
    vim.lsp.buf_attach_client(event.buf, client)
  end,
})
