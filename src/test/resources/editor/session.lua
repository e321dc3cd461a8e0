-- Uses the server on the current buffer, and prints what Neovim then has. See NeovimIT.
local PATIENCE = 60000

local function say(text)
  io.stdout:write("\n> " .. text .. "\n")
end

local function await(condition)
  assert(vim.wait(PATIENCE, condition), "the server did not answer")
end

local function join(items, field)
  return table.concat(vim.tbl_map(function(item) return item[field] end, items), " ")
end

local function session()
  local status
  local id = vim.lsp.start_client({
    cmd = { vim.env.CONFL_JAVA, "-jar", vim.env.CONFL_JAR, "lsp" },
    on_exit = function(code) status = code end,
  })
  local buffer = vim.api.nvim_get_current_buf()
  vim.lsp.buf_attach_client(buffer, id)
  local client = vim.lsp.get_client_by_id(id)
  local function ask(method, params)
    params.textDocument = { uri = vim.uri_from_bufnr(buffer) }
    return client.request_sync("textDocument/" .. method, params, PATIENCE, buffer).result
  end
  local function at(line, byte)
    vim.api.nvim_win_set_cursor(0, { line + 1, byte })
    return vim.lsp.util.make_position_params(0, "utf-16")
  end

  await(function() return #vim.diagnostic.get(buffer) > 0 end)
  local fault = vim.diagnostic.get(buffer)[1]
  say(fault.lnum .. ":" .. fault.col .. " " .. fault.message)

  local place = at(fault.lnum, fault.col).position
  local fix = ask("codeAction", { range = { start = place, ["end"] = place }, context = { diagnostics = {} } })[1]
  say(fix.title)
  vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
  await(function() return #vim.diagnostic.get(buffer) == 0 end)
  say("no diagnostics")

  say(ask("hover", at(fault.lnum, fault.col)).contents.value:match("[^\n]*"))
  say(join(ask("completion", at(5, 9)), "label"))
  say(join(ask("documentSymbol", {}), "name"))
  local fold = ask("foldingRange", {})[1]
  say("fold " .. fold.startLine .. "-" .. fold.endLine)

  local edits = ask("formatting", { options = { tabSize = 2, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, buffer, "utf-16")
  vim.cmd("silent write")

  client.stop()
  await(function() return status ~= nil end)
  say("exit " .. status)
end

local ok, failure = pcall(session)
if not ok then
  say(failure)
end
vim.cmd("qall!")
