# The page's sources are embedded, so that pmc-run needs no data files.
file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS page/*)
set(script ${PROJECT_SOURCE_DIR}/cmake/page.cmake)
set(page ${PMC_GENERATED}/page.inc)
# This changes when a file goes, which leaves no other source newer than the page.
set(page_list ${CMAKE_CURRENT_BINARY_DIR}/page_sources.txt)
file(CONFIGURE OUTPUT ${page_list} CONTENT "${page_sources}")
add_custom_command(
  OUTPUT ${page}
  COMMAND ${CMAKE_COMMAND} -DESBUILD=${ESBUILD} -DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page
          -DOUTPUT=${page} -P ${script}
  DEPENDS ${page_sources} ${page_list} ${script}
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
