-- The wrk script of every case. It sends what the environment describes and checks each reply.
--   AUTHORIZATION  the header's value
--   BODY           a form to POST; empty for a GET
--   EXPECT         texts, separated by blanks, that each reply must contain
--   CHAINS         a file with one refresh token for each thread, or empty. The token is appended to BODY,
--                  and each reply must bring a new one, which the next request uses.
local body, chains = os.getenv("BODY"), os.getenv("CHAINS")
local headers = { Authorization = os.getenv("AUTHORIZATION") }
local threads, expected = {}, {}
local fixed, token

-- Globals, which done() reads from each thread.
wrong, first_wrong = 0, ""

function setup(thread)
  threads[#threads + 1] = thread
  thread:set("number", #threads)
end

function init()
  for text in os.getenv("EXPECT"):gmatch("%S+") do expected[#expected + 1] = text end
  assert(#expected > 0, "a case must say what it expects of a reply")
  if body == "" then
    fixed = wrk.format("GET", nil, headers)
    return
  end
  headers["Content-Type"] = "application/x-www-form-urlencoded"
  if chains == "" then
    fixed = wrk.format("POST", nil, headers, body)
    return
  end
  local tokens = {}
  for line in io.lines(chains) do tokens[#tokens + 1] = line end
  token = assert(tokens[number], "too few refresh tokens")
end

function request()
  return fixed or wrk.format("POST", nil, headers, body .. token)
end

local function fault(status, reply)
  if status ~= 200 then return "status " .. status .. " " .. reply:sub(1, 200) end
  for _, text in ipairs(expected) do
    if not reply:find(text, 1, true) then return "no " .. text end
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
  print(string.format("RESULT %d %.1f %.2f %d %d", summary.requests, summary.requests / summary.duration * 1e6,
    latency:percentile(99) / 1e3, all_wrong, errors.connect + errors.read + errors.write + errors.timeout))
end
