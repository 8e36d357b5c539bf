local function mix(sum, n) return (sum * 3 + n) % 1000003 end

local function fold(step, numbers)
  local result = 0
  for i = 1, #numbers do result = step(result, numbers[i]) end
  return result
end

local numbers, seed = {}, 1
for i = 1, 300000 do
  seed = seed * 16807 % 2147483647
  numbers[i] = seed
end
table.sort(numbers, function(a, b) return a < b end)
local total = 0
for _ = 1, 15 do total = total + fold(mix, numbers) end
print(total)
