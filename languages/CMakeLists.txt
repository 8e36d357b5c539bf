pmc_layer(registry registry.c)

# Each language of the registry but ±C has its folder here.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS registry.def)
file(STRINGS registry.def languages REGEX "^LANGUAGE\\(")
list(TRANSFORM languages REPLACE "^LANGUAGE\\(([a-z0-9_]+)\\).*" "\\1")
list(REMOVE_ITEM languages pmc)
foreach(language ${languages})
  add_subdirectory(${language})
  set_property(GLOBAL APPEND PROPERTY PMC_LANGUAGE_FOLDERS ${CMAKE_CURRENT_SOURCE_DIR}/${language})
endforeach()
