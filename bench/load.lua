-- The wrk script of every case. It sends what the environment describes and checks each reply.
--   ACCEPT         the header's value, or empty for none
--   AUTHORIZATION  the header's value
--   BODY           a form or a JSON object to POST; empty for a GET
--   STATUS         the status of each reply
--   EXPECT         texts, separated by blanks, that each reply must contain
--   CHAINS         a file with one refresh token for each thread, or empty. The token is appended to BODY,
--                  and each reply must bring a new one, which the next request uses.
--   VALUES         a file, or empty. Its lines take turns to stand for {value} in the URL, BODY and EXPECT.
--                  Without a file, {value} is a text that no other request of this run of wrk has.
--   QUESTIONS      a file, or empty. Its lines take turns: each is a body to send in place of BODY, a tab, and how the
--                  reply must start. That is checked on one connection; on more, the reply must only be free of errors.
--   CALLERS        a file, or empty. Its lines take turns: each is the path of an issuer, a tab, and an Authorization header.
--   THREADS        the number of wrk's threads
--   CONNECTIONS    the number of its connections
local body, chains, status_expected = os.getenv("BODY"), os.getenv("CHAINS"), tonumber(os.getenv("STATUS"))
local method = body == "" and "GET" or "POST"
local headers = { Authorization = os.getenv("AUTHORIZATION") }
if (os.getenv("ACCEPT") or "") ~= "" then headers.Accept = os.getenv("ACCEPT") end
local threads, expected = {}, {}
local fixed, token, values, value
local questions, answers, calls = {}, {}, {}
local alone = os.getenv("CONNECTIONS") == "1"
local sent = 0

-- Globals, which done() reads from each thread.
wrong, first_wrong = 0, ""

function setup(thread)
  threads[#threads + 1] = thread
  thread:set("number", #threads)
end

local function lines_of(file)
  local lines = {}
  for line in io.lines(file) do lines[#lines + 1] = line end
  return lines
end

local function filled(text)
  return value and text:gsub("{value}", value) or text
end

local function format()
  return wrk.format(method, filled(wrk.path), headers, method == "POST" and filled(body) .. (token or "") or nil)
end

function init()
  for text in os.getenv("EXPECT"):gmatch("%S+") do expected[#expected + 1] = text end
  assert(#expected > 0 or status_expected == 201, "a case must say what it expects of a reply")
  if method == "POST" then
    headers["Content-Type"] = body:sub(1, 1) == "{" and "application/json" or "application/x-www-form-urlencoded"
  end
  if chains ~= "" then
    token = assert(lines_of(chains)[number], "too few refresh tokens")
  elseif os.getenv("QUESTIONS") ~= "" then
    for index, line in ipairs(lines_of(os.getenv("QUESTIONS"))) do
      body, answers[index] = line:match("(.*)\t(.*)")
      questions[index] = format()
    end
  elseif os.getenv("CALLERS") ~= "" then
    for index, line in ipairs(lines_of(os.getenv("CALLERS"))) do
      local issuer
      issuer, headers.Authorization = line:match("(.*)\t(.*)")
      calls[index] = wrk.format(method, issuer .. wrk.path, headers, body)
    end
  elseif os.getenv("VALUES") ~= "" then
    values = lines_of(os.getenv("VALUES"))
    -- Threads start far apart.
    sent = math.floor((number - 1) * #values / tonumber(os.getenv("THREADS")))
  elseif not (wrk.path .. body):find("{value}", 1, true) then
    fixed = format()
  end
end

function request()
  if fixed then return fixed end
  if #calls > 0 then
    sent = sent % #calls + 1
    return calls[sent]
  end
  if #questions > 0 then
    sent = sent % #questions + 1
    return questions[sent]
  end
  if not token then
    sent = sent + 1
    value = values and values[sent % #values + 1] or number .. "-" .. sent
  end
  return format()
end

local function fault(status, reply)
  if status ~= status_expected then return "status " .. status .. " " .. reply:sub(1, 200) end
  for _, text in ipairs(expected) do
    if not reply:find(filled(text), 1, true) then return "no " .. filled(text) end
  end
  if #questions > 0 then
    if reply:find('"error"', 1, true) then return "an error in " .. reply:sub(1, 200) end
    if alone and reply:sub(1, #answers[sent]) ~= answers[sent] then return "not SQL's answer to question " .. sent end
  end
  if token then
    local _, start = reply:find('"refresh_token":"', 1, true)
    local successor = start and reply:sub(start + 1, reply:find('"', start + 1, true) - 1)
    if not successor or successor == token then return "no new refresh token" end
    token = successor
  end
end

function response(status, _, reply)
  local found = fault(status, reply or "")
  if found then
    wrong = wrong + 1
    if wrong == 1 then first_wrong = found end
  end
end

function done(summary, latency)
  local all_wrong, errors = 0, summary.errors
  for _, thread in ipairs(threads) do
    all_wrong = all_wrong + thread:get("wrong")
    if thread:get("wrong") > 0 then print("WRONG: " .. thread:get("first_wrong")) end
  end
  print(string.format("RESULT %d %.1f %.3f %.2f %d %d", summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1e3, latency:percentile(99) / 1e3, all_wrong, errors.connect + errors.read + errors.write + errors.timeout))
end
