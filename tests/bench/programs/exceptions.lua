local function check(n)
  if n % 3 == 0 then error(n, 0) end
  return n
end

local function descend(n, depth)
  if depth == 0 then return check(n) end
  return descend(n, depth - 1) + 1
end

local total = 0
for i = 0, 1999999 do
  local ok, result = pcall(descend, i, 4)
  if ok then total = total + result else total = total - result end
end
print(total)
