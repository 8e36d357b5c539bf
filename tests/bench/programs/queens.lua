local size = 12
local columns, rising, falling = {}, {}, {}
for i = 1, 2 * size do columns[i], rising[i], falling[i] = false, false, false end

local function place(row)
  if row > size then return 1 end
  local found = 0
  for column = 1, size do
    if not columns[column] and not rising[row + column] and not falling[row - column + size] then
      columns[column], rising[row + column], falling[row - column + size] = true, true, true
      found = found + place(row + 1)
      columns[column], rising[row + column], falling[row - column + size] = false, false, false
    end
  end
  return found
end

print(place(1))
