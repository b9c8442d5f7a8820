# Runs a program, which must succeed and print the text of a file.
#   cmake -DPROGRAM=<file> -DEXPECTED=<file> -P prints.cmake
cmake_minimum_required(VERSION 3.21)

execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
file(READ ${EXPECTED} expected)
if(NOT printed STREQUAL expected)
  message(FATAL_ERROR "It printed\n${printed}\nin place of\n${expected}")
endif()
