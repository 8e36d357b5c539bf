# Makes the derivation's page one file, as two arrays for tools/derivation/formats/html.c:
#     cmake -DESBUILD=esbuild -DPAGE=$PWD/tools/derivation/page -DOUTPUT=page.inc -P page.cmake

# Sets VARIABLE to what esbuild makes of the remaining arguments, to stand inside <ELEMENT>.
function(bundle variable element)
  # An old esbuild only warns of CSS that it cannot parse, and may then change its meaning.
  execute_process(
    COMMAND ${ESBUILD} --bundle --log-level=warning --log-override:css-syntax-error=error ${ARGN}
    WORKING_DIRECTORY ${PAGE}
    OUTPUT_VARIABLE text
    COMMAND_ERROR_IS_FATAL ANY)
  # esbuild escapes an end tag, but not "<!--", after which HTML may pass over the real end tag.
  string(TOLOWER "${text}" lower)
  if(lower MATCHES "<!--|</${element}")
    message(FATAL_ERROR "The page's ${element} holds ${CMAKE_MATCH_0}. Write the < as an escape.")
  endif()
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

# The page's Content-Security-Policy names its script and its style by their hashes, in base 64.
function(policy_hash variable text)
  string(SHA256 hex "${text}")
  string(TOUPPER ${hex} hex)
  execute_process(
    COMMAND echo ${hex}
    COMMAND basenc --decode --base16
    COMMAND basenc --base64
    OUTPUT_VARIABLE hash OUTPUT_STRIP_TRAILING_WHITESPACE
    COMMAND_ERROR_IS_FATAL ANY)
  set(${variable} "'sha256-${hash}'" PARENT_SCOPE)
endfunction()

function(append_array name template)
  string(CONFIGURE "${template}" text @ONLY)
  string(HEX "${text}" hex)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  file(APPEND ${OUTPUT} "static const unsigned char ${name}[] = {${bytes}};\n")
endfunction()

bundle(SCRIPT script --format=esm main.js)
policy_hash(SCRIPT_HASH "${SCRIPT}")

# Every sheet is part of the style: base.css first, then the others in the order of their paths.
file(GLOB_RECURSE sheets RELATIVE ${PAGE} ${PAGE}/base.css)
file(GLOB_RECURSE all_sheets RELATIVE ${PAGE} ${PAGE}/*.css)
list(APPEND sheets ${all_sheets})
list(REMOVE_DUPLICATES sheets)
file(WRITE ${OUTPUT}.css "")
foreach(sheet ${sheets})
  file(APPEND ${OUTPUT}.css "@import \"./${sheet}\";\n")
endforeach()
bundle(STYLE style --loader=css INPUT_FILE ${OUTPUT}.css)
# esbuild 0.17 takes a nested `a:hover {` for a declaration, and breaks it without a warning.
if(STYLE MATCHES "\n +[a-z0-9-]+: [^\n\"]*{")
  message(FATAL_ERROR "Start this nested CSS rule with &:${CMAKE_MATCH_0}")
endif()
policy_hash(STYLE_HASH "${STYLE}")

file(READ ${PAGE}/page.html html)
string(REGEX MATCH "^(.*)@DATA@(.*)$" html "${html}")
set(before "${CMAKE_MATCH_1}")
set(after "${CMAKE_MATCH_2}")

file(WRITE ${OUTPUT} "/* Generated from tools/derivation/page/ by cmake/page.cmake. */\n")
append_array(PAGE_BEFORE_DATA "${before}")
append_array(PAGE_AFTER_DATA "${after}")
