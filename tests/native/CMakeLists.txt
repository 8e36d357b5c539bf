# Each program here is one test: pmc-run must do what the same file does when compiled as C.
pmc_test_files(programs *.c)
foreach(program ${programs})
  cmake_path(GET program STEM name)
  add_test(NAME native/${name}
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/compare ${CMAKE_C_COMPILER}
                   $<TARGET_FILE:pmc-run> ${program})
endforeach()
