local byte, char = string.byte, string.char

local function encipher(from, key)
  local to = {}
  for i = 1, #from do
    local c = byte(from, i)
    if c >= 97 and c <= 122 then c = (c - 97 + key) % 26 + 97 end
    to[i] = char(c)
  end
  return table.concat(to)
end

local function digest(text)
  local words, hash = 0, 0
  for i = 1, #text do
    local c = byte(text, i)
    if c == 32 then words = words + 1 else hash = (hash * 31 + c) % 1000003 end
  end
  return words + hash
end

local text = string.rep("the quick brown fox jumps over the lazy dog. ", 1000)
local total = 0
for key = 0, 119 do total = total + digest(encipher(text, key)) end
print(total)
