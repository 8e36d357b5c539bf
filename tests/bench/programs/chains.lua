local BUCKETS = 509

local function find(buckets, key)
  local entry = buckets[key % BUCKETS + 1]
  while entry and entry.key ~= key do entry = entry.next end
  if entry then return entry end
  entry = { key = key, count = 0, next = buckets[key % BUCKETS + 1] }
  buckets[key % BUCKETS + 1] = entry
  return entry
end

local buckets = {}
for i = 1, BUCKETS do buckets[i] = false end
local seed, total = 1, 0
for _ = 1, 1500000 do
  seed = seed * 16807 % 2147483647
  local entry = find(buckets, seed % 10000)
  entry.count = entry.count + 1
  total = total + entry.count
end
print(total)
