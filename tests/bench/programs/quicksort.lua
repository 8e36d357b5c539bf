local function sort(a, low, high)
  if low >= high then return end
  local pivot, i, j = a[high], low, high
  while i <= j do
    while a[i] < pivot do i = i + 1 end
    while a[j] > pivot do j = j - 1 end
    if i <= j then
      a[i], a[j] = a[j], a[i]
      i = i + 1
      j = j - 1
    end
  end
  sort(a, low, j)
  sort(a, i, high)
end

local a, seed = {}, 1
for i = 1, 700000 do
  seed = seed * 16807 % 2147483647
  a[i] = seed
end
sort(a, 1, #a)
print(string.format("%d %d", a[1], a[350001]))
