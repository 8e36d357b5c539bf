# Each folder here is one test, which runs every program in it.
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(topic ${entries})
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${topic})
  if(IS_DIRECTORY ${folder} AND TARGET pmc-run)
    add_test(NAME programs/${topic} COMMAND run-programs $<TARGET_FILE:pmc-run> ${folder})
  endif()
endforeach()
