# Each folder here is one test, which runs every program in it.
pmc_test_files(topics *)
list(FILTER topics EXCLUDE REGEX "/(CMakeLists.txt|README.md)$")
foreach(topic ${topics})
  cmake_path(GET topic FILENAME name)
  add_test(NAME programs/${name} COMMAND run-programs $<TARGET_FILE:pmc-run> ${topic})
endforeach()
