# What `cmake --install` and the Debian package hold. docs/install.md has the list.
include(GNUInstallDirs)

set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(staging ${PROJECT_BINARY_DIR}/packaging)
file(MAKE_DIRECTORY ${staging})

find_program(SCDOC scdoc)
if(NOT SCDOC)
  message(STATUS "Without scdoc, there are no manual pages")
endif()

function(pmc_install_manual program)
  set(source ${packaging}/man/${program}.1.scd)
  set(page ${staging}/${program}.1)
  add_custom_command(OUTPUT ${page} COMMAND ${SCDOC} < ${source} > ${page} DEPENDS ${source} VERBATIM)
  add_custom_target(${program}-manual ALL DEPENDS ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()

foreach(program pmc-run pmc-oracle)
  install(TARGETS ${program})
  install(FILES ${packaging}/completion/${program}.bash RENAME ${program}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  if(SCDOC)
    pmc_install_manual(${program})
  endif()
endforeach()

# The library that others link is one object in which only pmc.h's functions are global, so that our
# other names cannot collide with theirs. The programs and the unit tests need those, and link `pmc`.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/pmc.h)
file(READ include/pmc.h header)
string(REGEX MATCHALL "pmc_[a-z0-9_]+" exported "${header}")
list(TRANSFORM exported PREPEND --keep-global-symbol=)

get_property(archives GLOBAL PROPERTY PMC_ARCHIVES)
set(PMC_PUBLIC_LIBRARY ${staging}/libpmc.a)
add_custom_command(
  OUTPUT ${PMC_PUBLIC_LIBRARY}
  BYPRODUCTS ${staging}/pmc.o
  COMMAND ${CMAKE_LINKER} -r -o pmc.o --whole-archive $<TARGET_FILE:pmc>
          --no-whole-archive ${archives}
  COMMAND ${CMAKE_OBJCOPY} ${exported} pmc.o
  COMMAND ${CMAKE_AR} rcs ${PMC_PUBLIC_LIBRARY} pmc.o
  DEPENDS pmc
  WORKING_DIRECTORY ${staging}
  VERBATIM)
add_custom_target(public-library ALL DEPENDS ${PMC_PUBLIC_LIBRARY})
install(FILES ${PMC_PUBLIC_LIBRARY} TYPE LIB)
install(FILES include/pmc.h TYPE INCLUDE)

# pmc.pc finds the header from where it lies itself, so an installation can be moved.
file(RELATIVE_PATH library_to_header ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${packaging}/pmc.pc.in ${staging}/pmc.pc @ONLY)
install(FILES ${staging}/pmc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# These keep their places relative to each other, for the links between them.
install(DIRECTORY docs examples spec TYPE DOC)
get_property(languages GLOBAL PROPERTY PMC_LANGUAGE_FOLDERS)
foreach(language ${languages})
  install(DIRECTORY ${language} DESTINATION ${CMAKE_INSTALL_DOCDIR}/languages
          FILES_MATCHING REGEX "/(README.md|spec/.*|examples/.*)$"
          REGEX "/(lexer|parser|eval|oracle|tests)$" EXCLUDE)
endforeach()
install(FILES README.md TYPE DOC)
install(FILES LICENSE ${packaging}/copyright TYPE DOC)

# Code from these packages is compiled into the programs, so their notices go along.
get_property(packages GLOBAL PROPERTY PMC_PACKAGES)
foreach(package uthash-dev libjansson-dev libedit-dev libncurses-dev libbsd-dev libmd-dev
                ${packages})
  file(REAL_PATH /usr/share/doc/${package}/copyright notice)
  install(FILES ${notice} RENAME ${package} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices OPTIONAL)
endforeach()

include(${packaging}/debian.cmake)
