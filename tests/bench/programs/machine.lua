local function execute(code)
  local stack, cells = {}, { 0, 0 }
  local top, at = 0, 1
  while true do
    local operation, operand = code[at], code[at + 1]
    at = at + 2
    if operation == "push" then
      top = top + 1
      stack[top] = operand
    elseif operation == "load" then
      top = top + 1
      stack[top] = cells[operand]
    elseif operation == "store" then
      cells[operand] = stack[top]
      top = top - 1
    elseif operation == "add" then
      top = top - 1
      stack[top] = stack[top] + stack[top + 1]
    elseif operation == "multiply" then
      top = top - 1
      stack[top] = stack[top] * stack[top + 1]
    elseif operation == "modulo" then
      top = top - 1
      stack[top] = stack[top] % stack[top + 1]
    elseif operation == "jump if less" then
      top = top - 2
      if stack[top + 1] < stack[top + 2] then at = operand end
    else
      return cells[2]
    end
  end
end

print(execute({
  "load", 1, "load", 1, "multiply", 0, "load", 2, "add", 0,
  "push", 1000003, "modulo", 0, "store", 2,
  "load", 1, "push", 1, "add", 0, "store", 1,
  "load", 1, "push", 1000000, "jump if less", 1, "halt", 0,
}))
