# pmc_language(NAME SPEC folder LEXER file.re GRAMMAR file.y FOLDERS folder...)
#
# Declares a language, made of the C files in FOLDERS. Its generated code goes to generated/NAME/:
#   rule_texts.h   TEXTS_OF_<ID> for each rule on the pages of SPEC
#   <lexer>.c      by re2c
#   <grammar>.c    by lemon
function(pmc_language name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "SPEC;LEXER;GRAMMAR" "FOLDERS")
  set(here ${CMAKE_CURRENT_SOURCE_DIR})
  set(folder ${PMC_GENERATED}/${name})
  file(MAKE_DIRECTORY ${folder})

  file(GLOB pages CONFIGURE_DEPENDS ${here}/${the_SPEC}/*.md)
  set(extractor ${PROJECT_SOURCE_DIR}/cmake/rule_texts.cmake)
  add_custom_command(
    OUTPUT ${folder}/rule_texts.h
    COMMAND ${CMAKE_COMMAND} -DSPEC=${here}/${the_SPEC} -DOUTPUT=${folder}/rule_texts.h
            -P ${extractor}
    DEPENDS ${pages} ${extractor}
    VERBATIM)

  cmake_path(GET the_LEXER STEM lexer)
  add_custom_command(
    OUTPUT ${folder}/${lexer}.c
    COMMAND ${RE2C} -W -Werror --no-generation-date --no-version -o ${folder}/${lexer}.c
            ${here}/${the_LEXER}
    DEPENDS ${the_LEXER}
    VERBATIM)

  # lemon exits with a failure if the grammar has a conflict.
  cmake_path(GET the_GRAMMAR STEM grammar)
  add_custom_command(
    OUTPUT ${folder}/${grammar}.c
    COMMAND ${LEMON} -q -d${folder} -T${LEMON_TEMPLATE} ${here}/${the_GRAMMAR}
    DEPENDS ${the_GRAMMAR}
    VERBATIM)
  set_source_files_properties(${folder}/${grammar}.c PROPERTIES
    COMPILE_DEFINITIONS NDEBUG
    COMPILE_OPTIONS "-Wno-unused-parameter;-Wno-unused-variable;-Wno-type-limits;-Wno-conversion;-Wno-missing-prototypes")

  list(TRANSFORM the_FOLDERS APPEND /*.c)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${the_FOLDERS})
  pmc_layer(${name} ${sources} ${folder}/rule_texts.h ${folder}/${lexer}.c ${folder}/${grammar}.c)
endfunction()

# A language needs libNAME.a, from this Debian package. It becomes part of the installed libpmc.a,
# so that the library goes on needing only the C library.
function(pmc_language_needs name package)
  find_library(ARCHIVE_${name} lib${name}.a)
  pmc_require(ARCHIVE_${name} ${package})
  target_link_libraries(pmc PUBLIC ${ARCHIVE_${name}})
  set_property(GLOBAL APPEND PROPERTY PMC_ARCHIVES ${ARCHIVE_${name}})
  set_property(GLOBAL APPEND PROPERTY PMC_PACKAGES ${package})
endfunction()
