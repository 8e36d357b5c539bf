-- LuaJIT has no bit operators, but a library on signed 32-bit numbers.
local bit = require("bit")
local band, bxor, lshift, rshift = bit.band, bit.bxor, bit.lshift, bit.rshift

local state, ones, crc = 2463534242, 0, 0xFFFFFFFF
for _ = 1, 1000000 do
  state = bxor(state, lshift(state, 13))
  state = bxor(state, rshift(state, 17))
  state = bxor(state, lshift(state, 5))
  local rest = state
  while rest ~= 0 do
    ones = ones + 1
    rest = band(rest, rest - 1)
  end
  crc = bxor(crc, band(state, 255))
  for _ = 1, 8 do crc = bxor(rshift(crc, 1), band(0xEDB88320, -band(crc, 1))) end
end
print(string.format("%d %d", ones, crc % 2 ^ 32))
