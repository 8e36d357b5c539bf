local state, ones, crc = 2463534242, 0, 0xFFFFFFFF
for _ = 1, 1000000 do
  state = state ~ (state << 13) & 0xFFFFFFFF
  state = state ~ state >> 17
  state = state ~ (state << 5) & 0xFFFFFFFF
  local rest = state
  while rest ~= 0 do
    ones = ones + 1
    rest = rest & (rest - 1)
  end
  crc = crc ~ state & 255
  for _ = 1, 8 do crc = (crc >> 1) ~ (0xEDB88320 & -(crc & 1)) end
end
print(string.format("%d %d", ones, crc))
