# The page's sources are embedded, so that pmc-run needs no data files.
file(GLOB page_sources CONFIGURE_DEPENDS page/*)
set(joiner ${PROJECT_SOURCE_DIR}/cmake/page.cmake)
set(page ${PMC_GENERATED}/page.inc)
add_custom_command(
  OUTPUT ${page}
  COMMAND ${CMAKE_COMMAND} -DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page -DOUTPUT=${page} -P ${joiner}
  DEPENDS ${page_sources} ${joiner}
  VERBATIM)

# The renderers and the stepper, which pmc-run links.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(pmc-derivation STATIC ${sources} ${page})
target_link_libraries(pmc-derivation PUBLIC pmc-common)

# Line editing is optional. Archives come first: each shared library adds to pmc-run's start-up.
option(PMC_LINE_EDITING "Use libedit in the stepper, if it is installed" ON)
find_path(LIBEDIT_FOLDER histedit.h)
find_library(LIBEDIT_SHARED edit)
set(editing)
foreach(name edit tinfo bsd md)
  find_library(ARCHIVE_${name} lib${name}.a)
  list(APPEND editing ${ARCHIVE_${name}})
endforeach()
if(editing MATCHES NOTFOUND)
  set(editing ${LIBEDIT_SHARED})
endif()

if(PMC_LINE_EDITING AND LIBEDIT_FOLDER AND editing)
  set_source_files_properties(stepper/prompt.c PROPERTIES COMPILE_DEFINITIONS HAVE_LIBEDIT)
  target_link_libraries(pmc-derivation PRIVATE ${editing})
else()
  message(STATUS "Without libedit (the package libedit-dev), --step has no line editing")
endif()
