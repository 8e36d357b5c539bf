# Joins the sources of the derivation's page into one file, as two arrays for tools/derivation/formats/html.c:
#     cmake -DPAGE=tools/derivation/page -DOUTPUT=page.inc -P page.cmake

function(append_files variable)
  foreach(file ${ARGN})
    file(READ ${file} text)
    string(APPEND ${variable} "${text}")
  endforeach()
  set(${variable} "${${variable}}" PARENT_SCOPE)
endfunction()

# The page's Content-Security-Policy names its script and its style by their hashes, in base 64.
function(policy_hash variable text)
  set(digits ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/)
  string(SHA256 hex "${text}")
  set(hash "")
  foreach(sextet RANGE 42)
    math(EXPR at "${sextet} * 6 / 4")
    string(SUBSTRING "${hex}0" ${at} 2 byte)
    math(EXPR index "(0x${byte} >> (2 - ${sextet} % 2 * 2)) & 63")
    string(SUBSTRING ${digits} ${index} 1 digit)
    string(APPEND hash ${digit})
  endforeach()
  set(${variable} "'sha256-${hash}='" PARENT_SCOPE)
endfunction()

function(append_array name text)
  string(HEX "${text}" hex)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  file(APPEND ${OUTPUT} "static const unsigned char ${name}[] = {${bytes}};\n")
endfunction()

file(GLOB sheets ${PAGE}/*.css)
append_files(STYLE ${sheets})
policy_hash(STYLE_HASH "${STYLE}")

# The modules become one, so no two may declare the same name. Only main.js acts as it loads.
file(GLOB modules ${PAGE}/*.js)
list(REMOVE_ITEM modules ${PAGE}/main.js)
append_files(SCRIPT ${modules} ${PAGE}/main.js)
string(REGEX REPLACE "\nimport [^;]*;" "" SCRIPT "${SCRIPT}")
string(REPLACE "\nexport " "\n" SCRIPT "${SCRIPT}")
policy_hash(SCRIPT_HASH "${SCRIPT}")

file(READ ${PAGE}/page.html html)
string(REGEX MATCH "^(.*)@DATA@(.*)$" html "${html}")
set(first_half "${CMAKE_MATCH_1}")
set(second_half "${CMAKE_MATCH_2}")
string(CONFIGURE "${first_half}" before @ONLY)
string(CONFIGURE "${second_half}" after @ONLY)

file(WRITE ${OUTPUT} "/* Generated from tools/derivation/page/ by cmake/page.cmake. */\n")
append_array(PAGE_BEFORE_DATA "${before}")
append_array(PAGE_AFTER_DATA "${after}")
