file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(pmc-run ${sources})
set_target_properties(pmc-run PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(pmc-run pmc-derivation pmc-common)

# Every language adds tables of pointers, which the loader relocates at each start. Packed, the list
# of them takes one page, not fifty. That needs binutils 2.38 and glibc 2.36.
if(NOT CMAKE_CROSSCOMPILING)
  include(CheckCSourceRuns)
  set(CMAKE_REQUIRED_LINK_OPTIONS LINKER:-z,pack-relative-relocs LINKER:--fatal-warnings)
  check_c_source_runs("int main(void) { return 0; }" PMC_PACKS_RELOCATIONS)
  if(PMC_PACKS_RELOCATIONS)
    target_link_options(pmc-run PRIVATE LINKER:-z,pack-relative-relocs)
  endif()
endif()
