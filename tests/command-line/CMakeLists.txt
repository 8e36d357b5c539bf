add_test(NAME command-line COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/pmc-run.sh $<TARGET_FILE:pmc-run>)
