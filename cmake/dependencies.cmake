# What the build needs from the system. A missing piece is named with its Debian package.

function(pmc_require variable package)
  if(NOT ${variable})
    message(FATAL_ERROR "pmc needs the package ${package}. Install it, or run ./dev build. ${ARGN}")
  endif()
endfunction()

find_program(RE2C re2c)
pmc_require(RE2C re2c)

find_program(LEMON lemon)
pmc_require(LEMON lemon)
find_file(LEMON_TEMPLATE lempar.c PATHS /usr/share /usr/local/share PATH_SUFFIXES lemon)
pmc_require(LEMON_TEMPLATE lemon)

# Debian's esbuild is a native program, so the build needs no Node.
find_program(ESBUILD esbuild)
pmc_require(ESBUILD esbuild)

find_path(UTHASH_FOLDER uthash.h)
pmc_require(UTHASH_FOLDER uthash-dev)
include_directories(SYSTEM ${UTHASH_FOLDER})

# The archive comes first: each shared library adds to pmc-run's start-up time.
find_library(JANSSON NAMES libjansson.a jansson)
pmc_require(JANSSON libjansson-dev)

if(BUILD_TESTING)
  find_library(CMOCKA cmocka)
  pmc_require(CMOCKA libcmocka-dev "-DBUILD_TESTING=OFF builds without it.")
endif()
