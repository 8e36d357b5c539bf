# lemon exits with a failure if the grammar has a conflict.
add_custom_command(
  OUTPUT ${PMC_GENERATED}/grammar.c
  COMMAND ${LEMON} -q -d${PMC_GENERATED} -T${LEMON_TEMPLATE} ${CMAKE_CURRENT_SOURCE_DIR}/grammar/grammar.y
  DEPENDS grammar/grammar.y
  VERBATIM)
set_source_files_properties(${PMC_GENERATED}/grammar.c PROPERTIES
  COMPILE_DEFINITIONS NDEBUG
  COMPILE_OPTIONS "-Wno-unused-parameter;-Wno-unused-variable;-Wno-type-limits;-Wno-conversion;-Wno-missing-prototypes")

pmc_layer(parser ${PMC_GENERATED}/grammar.c)
