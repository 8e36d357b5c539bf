# Each folder here is a release. README.md says what it holds.
pmc_test_files(embedders */embedder.c)
foreach(source ${embedders})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME release)
  # The released link line is -lpmc alone.
  add_executable(embedder-${release} ${source})
  add_dependencies(embedder-${release} public-library)
  target_link_libraries(embedder-${release} ${PMC_PUBLIC_LIBRARY})
  add_test(NAME promises/embedder-${release} COMMAND embedder-${release}
           WORKING_DIRECTORY ${folder})
endforeach()

pmc_node_tests()
