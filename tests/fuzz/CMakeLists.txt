# Each NAME_fuzz.c defines LLVMFuzzerTestOneInput. With PMC_FUZZ it becomes a libFuzzer program;
# without, replay.c drives it. Either way, a test runs it on the files of corpus/NAME/.
pmc_test_files(targets *_fuzz.c)
foreach(source ${targets})
  cmake_path(GET source STEM program)
  string(REGEX REPLACE "_fuzz$" "" name ${program})
  add_executable(${program} ${source})
  target_link_libraries(${program} pmc)
  if(PMC_FUZZ)
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(${program} PRIVATE replay.c)
  endif()

  pmc_test_files(inputs corpus/${name}/*)
  add_test(NAME fuzz/${name} COMMAND ${program} ${inputs})
endforeach()
