# Takes the text of each rule from its page, as initialisers for eval/rule_table.c:
#     cmake -DSPEC=spec -DOUTPUT=rule_texts.inc -P rule_texts.cmake
# spec/README.md says how a rule is laid out.

# The groups are the id, the premises, the conclusion and the prose.
set(rule "\n## ([A-Z0-9_]+)\n\n```text\n([^`]*\n)?─[^\n]*\n([^\n]+)\n```\n\n(([^\n]+\n)+)")

set(table "/* Generated from spec/ by cmake/rule_texts.cmake. */\n")
file(GLOB pages ${SPEC}/*.md)
foreach(page ${pages})
  file(READ ${page} text)
  string(REPLACE "\r" "" text "${text}")
  string(REPLACE "\\" "\\\\" text "${text}")
  string(REPLACE "\"" "\\\"" text "${text}")
  # These three would upset a CMake list, so they go into the C strings in octal.
  string(REPLACE ";" "\\073" text "${text}")
  string(REPLACE "[" "\\133" text "${text}")
  string(REPLACE "]" "\\135" text "${text}")

  string(REGEX MATCHALL "${rule}" entries "${text}")
  foreach(entry IN LISTS entries)
    string(REGEX MATCH "${rule}" entry "${entry}")
    string(STRIP "${CMAKE_MATCH_2}" premises)
    string(REPLACE "\n" "\\n" premises "${premises}")
    string(STRIP "${CMAKE_MATCH_4}" prose)
    string(REPLACE "\n" " " prose "${prose}")
    string(APPEND table
           "[RULE_${CMAKE_MATCH_1}] = {\"${premises}\", \"${CMAKE_MATCH_3}\", \"${prose}\"},\n")
  endforeach()
endforeach()
file(WRITE ${OUTPUT} "${table}")
