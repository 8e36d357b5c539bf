cmake_minimum_required(VERSION 3.20)
project(pmc VERSION 0.1.0 LANGUAGES C DESCRIPTION "Runs teaching languages by their semantics")

option(BUILD_TESTING "Build the tests, which need cmocka" ON)
option(PMC_WERROR "Treat warnings as errors" OFF)
option(PMC_SANITIZE "Build with ASan and UBSan" OFF)
option(PMC_FUZZ "Build tests/fuzz for libFuzzer, with the sanitizers; needs clang" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Debug or RelWithDebInfo" FORCE)
endif()
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Generated files go here, and are included as "generated/NAME.h".
set(PMC_GENERATED ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${PMC_GENERATED})

include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR})
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(PMC_WERROR)
  add_compile_options(-Werror)
endif()
if(PMC_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(PMC_SANITIZE OR PMC_FUZZ)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/dependencies.cmake)

include(cmake/language.cmake)

# The library is made of layers, each an object library of these sources.
add_library(pmc STATIC)
function(pmc_layer name)
  add_library(pmc-${name} OBJECT ${ARGN})
  target_sources(pmc PRIVATE $<TARGET_OBJECTS:pmc-${name}>)
endfunction()

foreach(folder support semantics runtime api)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.c)
  pmc_layer(${folder} ${sources})
endforeach()
target_compile_definitions(pmc-api PRIVATE PMC_VERSION="${PROJECT_VERSION}")

pmc_language(pmc SPEC spec LEXER lexer/patterns.re GRAMMAR parser/grammar/grammar.y
             FOLDERS lexer parser eval)

foreach(folder languages tools/common tools/derivation tools/run tools/oracle/pmc/suite
               tools/oracle)
  add_subdirectory(${folder})
endforeach()

include(cmake/install.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
