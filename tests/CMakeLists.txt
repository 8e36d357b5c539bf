include(functions.cmake)

# Each folder here is one suite, but for two that are run by their own scripts.
pmc_test_files(entries *)
list(FILTER entries EXCLUDE REGEX "/(bench|install)$")
foreach(entry ${entries})
  if(IS_DIRECTORY ${entry})
    add_subdirectory(${entry})
  endif()
endforeach()

# Each other language has a suite in its own folder.
get_property(languages GLOBAL PROPERTY PMC_LANGUAGE_FOLDERS)
foreach(language ${languages})
  cmake_path(GET language FILENAME name)
  add_subdirectory(${language}/tests ${CMAKE_CURRENT_BINARY_DIR}/${name})
endforeach()
