local function count_primes(is_prime, limit)
  for i = 1, limit do is_prime[i] = true end
  local count = 0
  for i = 2, limit do
    if is_prime[i] then
      count = count + 1
      for j = i + i, limit, i do is_prime[j] = false end
    end
  end
  return count
end

local is_prime, total = {}, 0
for _ = 1, 300 do total = total + count_primes(is_prime, 50000) end
print(total)
