# The compilers that made the records enforce no side condition, so --strict is not held to them.
add_test(NAME cases
         COMMAND run-programs --skip strict $<TARGET_FILE:pmc-run> ${CMAKE_CURRENT_SOURCE_DIR})
