local function make(n, seed)
  local rows = {}
  for i = 1, n do
    rows[i] = {}
    for j = 1, n do rows[i][j] = ((i - 1) * seed + j - 1) % 10 end
  end
  return rows
end

local function multiply(product, a, b, n)
  for i = 1, n do
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + a[i][k] * b[k][j] end
      product[i][j] = sum
    end
  end
end

local n = 120
local a, b, product = make(n, 3), make(n, 7), make(n, 0)
local total = 0
for round = 1, 20 do
  multiply(product, a, b, n)
  total = total + product[round][round]
end
print(total)
