local write, format = io.write, string.format
for i = 0, 999999 do
  write(format("%7d %s %d %04x%c\n", i, i % 2 == 1 and "odd" or "even", i * i, i % 65536, 97 + i % 26))
end
