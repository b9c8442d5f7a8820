# Joins source files into one unit, so that the headers which they share are compiled once. Each
# file gets a namespace of its own, unless TOGETHER is set, and its includes are moved to the top.
#   cmake -DOUTPUT=<file> "-DFILES=<file>;..." [-DTOGETHER=ON] -P join.cmake
cmake_minimum_required(VERSION 3.21)

set(includes "")
set(body "")
set(count 0)
foreach(file IN LISTS FILES)
  file(REAL_PATH ${file} file)
  cmake_path(GET file PARENT_PATH folder)
  file(STRINGS ${file} lines REGEX "^#include [<\"]")
  list(FILTER lines EXCLUDE REGEX "\\.inc\"")
  foreach(line IN LISTS lines)
    string(REGEX MATCH "[<\"]([^>\"]+)[>\"]" header "${line}")
    if(EXISTS ${folder}/${CMAKE_MATCH_1} AND NOT IS_DIRECTORY ${folder}/${CMAKE_MATCH_1})
      set(header "\"${folder}/${CMAKE_MATCH_1}\"")
    endif()
    # It may be for another system.
    list(APPEND includes "#if __has_include(${header})\n#include ${header}\n#endif\n")
  endforeach()

  set(text "#include \"${file}\"  // NOLINT(bugprone-suspicious-include)\n")
  if(NOT TOGETHER)
    math(EXPR count "${count} + 1")
    set(text "namespace file_${count} {\n${text}}\n")
  endif()
  string(APPEND body "${text}")
endforeach()

list(REMOVE_DUPLICATES includes)
string(JOIN "" text ${includes} "${body}")
file(WRITE ${OUTPUT} "${text}")
