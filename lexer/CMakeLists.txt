add_custom_command(
  OUTPUT ${PMC_GENERATED}/patterns.c
  COMMAND ${RE2C} -W -Werror --no-generation-date --no-version -o ${PMC_GENERATED}/patterns.c
          ${CMAKE_CURRENT_SOURCE_DIR}/patterns.re
  DEPENDS patterns.re
  VERBATIM)

pmc_layer(lexer ${PMC_GENERATED}/patterns.c)
