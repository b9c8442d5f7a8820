# expect(<exit status> <pattern in the output> <program in BIN> <arguments>...)
function(expect status pattern program)
  execute_process(COMMAND ${BIN}/${program} ${ARGN}
    RESULT_VARIABLE result OUTPUT_VARIABLE out ERROR_VARIABLE err)
  if(NOT result STREQUAL status OR NOT "${out}${err}" MATCHES "${pattern}")
    message(SEND_ERROR "${program} ${ARGN}: expected status ${status} and '${pattern}', got ${result}:\n${out}${err}")
  endif()
endfunction()
