local function longest(a, b, n)
  local above, row = {}, {}
  for j = 1, n + 1 do above[j], row[j] = 0, 0 end
  for i = 1, n do
    for j = 2, n + 1 do
      if a[i] == b[j - 1] then
        row[j] = above[j - 1] + 1
      elseif above[j] > row[j - 1] then
        row[j] = above[j]
      else
        row[j] = row[j - 1]
      end
    end
    above, row = row, above
  end
  return above[n + 1]
end

local a, b, n, seed = {}, {}, 3500, 1
for i = 1, n do
  seed = seed * 16807 % 2147483647
  a[i], b[i] = seed % 20, seed % 19
end
print(longest(a, b, n))
