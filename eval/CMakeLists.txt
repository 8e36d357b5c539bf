# spec/ is the one source of the general rules' text.
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/*.md)
set(extractor ${PROJECT_SOURCE_DIR}/cmake/rule_texts.cmake)
set(rule_texts ${PMC_GENERATED}/rule_texts.inc)
add_custom_command(
  OUTPUT ${rule_texts}
  COMMAND ${CMAKE_COMMAND} -DSPEC=${PROJECT_SOURCE_DIR}/spec -DOUTPUT=${rule_texts} -P ${extractor}
  DEPENDS ${pages} ${extractor}
  VERBATIM)

pmc_layer(eval ${rule_texts})
set_source_files_properties(pmc.c PROPERTIES COMPILE_DEFINITIONS PMC_VERSION="${PROJECT_VERSION}")
