# What the suites use, so that no test can go missing in silence.

find_program(NODE node)

# Lists the files that match a pattern. There must be one.
function(pmc_test_files variable pattern)
  file(GLOB files CONFIGURE_DEPENDS ${pattern})
  if(NOT files)
    message(FATAL_ERROR "Nothing in ${CMAKE_CURRENT_SOURCE_DIR} matches ${pattern}")
  endif()
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# tests/unit is the suite "unit", and languages/while/tests the suite "while".
function(pmc_suite_name variable)
  string(REGEX REPLACE "/tests$" "" folder ${CMAKE_CURRENT_SOURCE_DIR})
  cmake_path(GET folder FILENAME suite)
  set(${variable} ${suite} PARENT_SCOPE)
endfunction()

# Stands in for a test that needs a missing package. It is skipped, or fails if ctest has CI=true.
function(pmc_test_lacks name package)
  add_test(NAME ${name}
           COMMAND sh -c "echo 'missing: ${package}'; [ \"$CI\" = true ] && exit 1; exit 77")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

# Makes a test of each NAME_test.c in the calling suite's folder, linked with LIBRARY and run at
# the top of the project. Its target is NAME_test, after an optional prefix.
function(pmc_cmocka_tests library)
  pmc_suite_name(suite)
  pmc_test_files(sources *_test.c)
  foreach(source ${sources})
    cmake_path(GET source STEM stem)
    string(REGEX REPLACE "_test$" "" name ${stem})
    add_executable(${ARGN}${stem} ${source})
    target_link_libraries(${ARGN}${stem} ${library} ${CMOCKA})
    add_test(NAME ${suite}/${name} COMMAND ${ARGN}${stem} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endforeach()
endfunction()

# Makes a test of each NAME.test.js in the calling suite's folder. tests/needs.js gives the 77.
function(pmc_node_tests)
  pmc_suite_name(suite)
  pmc_test_files(scripts *.test.js)
  foreach(script ${scripts})
    cmake_path(GET script STEM name)
    if(NODE)
      add_test(NAME ${suite}/${name} COMMAND ${NODE} ${script})
      set_tests_properties(${suite}/${name} PROPERTIES
                           ENVIRONMENT "PMC_BUILD=${PROJECT_BINARY_DIR}" SKIP_RETURN_CODE 77)
    else()
      pmc_test_lacks(${suite}/${name} nodejs)
    endif()
  endforeach()
endfunction()

# Makes a test of each folder that matches a pattern, which runs every program in it.
function(pmc_program_tests pattern)
  pmc_suite_name(suite)
  pmc_test_files(topics ${pattern})
  list(FILTER topics EXCLUDE REGEX "/(CMakeLists.txt|README.md)$")
  foreach(topic ${topics})
    cmake_path(GET topic FILENAME name)
    add_test(NAME ${suite}/${name} COMMAND run-programs $<TARGET_FILE:pmc-run> ${topic})
  endforeach()
endfunction()

# Each NAME_fuzz.c defines LLVMFuzzerTestOneInput. With PMC_FUZZ it becomes a libFuzzer program;
# without, replay.c drives it. Either way, a test runs it on the files of corpus/NAME/.
function(pmc_fuzz_tests)
  pmc_test_files(targets *_fuzz.c)
  foreach(source ${targets})
    cmake_path(GET source STEM program)
    string(REGEX REPLACE "_fuzz$" "" name ${program})
    add_executable(${program} ${source})
    target_link_libraries(${program} pmc)
    if(PMC_FUZZ)
      target_link_options(${program} PRIVATE -fsanitize=fuzzer)
    else()
      target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/tests/fuzz/replay.c)
    endif()

    pmc_test_files(inputs corpus/${name}/*)
    add_test(NAME fuzz/${name} COMMAND ${program} ${inputs})
  endforeach()
endfunction()
