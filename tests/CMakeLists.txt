include(functions.cmake)

# Each folder here is one suite, but for two that are run by their own scripts.
pmc_test_files(entries *)
list(FILTER entries EXCLUDE REGEX "/(bench|install)$")
foreach(entry ${entries})
  if(IS_DIRECTORY ${entry})
    add_subdirectory(${entry})
  endif()
endforeach()
