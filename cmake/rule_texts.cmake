# Takes the text of each rule from its page, as the last three fields of its GeneralRule:
#     cmake -DSPEC=spec -DOUTPUT=rule_texts.h -P rule_texts.cmake
# spec/README.md says how a rule is laid out.

# The groups are the id, the premises, the conclusion and the prose.
set(rule "\n## ([A-Za-z0-9_-]+)\n\n```text\n([^`]*\n)?─[^\n]*\n([^\n]+)\n```\n\n(([^\n]+\n)+)")

set(table "/* Generated from a spec by cmake/rule_texts.cmake. */\n")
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
    string(MAKE_C_IDENTIFIER ${CMAKE_MATCH_1} id)
    string(TOUPPER ${id} id)
    string(APPEND table
           "#define TEXTS_OF_${id} \"${premises}\", \"${CMAKE_MATCH_3}\", \"${prose}\"\n")
  endforeach()
endforeach()
file(WRITE ${OUTPUT} "${table}")
