# The Debian package, which `cpack` makes in the build folder.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT
    "Pmc maintainers <maintainers@users.noreply.pmc.example>"
    CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "runs teaching languages by their semantics, and tests compilers")
set(CPACK_PACKAGE_DESCRIPTION
    "pmc-run runs a program by the rules of its semantics, and can show its
derivation. Its languages are ±C, for which students write their first
compiler, While, C0 and PREV'23. pmc-oracle tells which rule a compiler breaks.
The package also holds the specifications, examples, and the interpreter as a C
library.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/before_packing.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# pmc-oracle links a student's assembly with cc.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc | c-compiler, libc6-dev | libc-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, parallel, pkg-config, texlive-latex-base")

include(CPack)
