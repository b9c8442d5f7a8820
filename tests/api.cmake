# Writes api.cpp, which compiles only if the headers declare what docs/api.md shows: each function
# with these types, callable without its default arguments, and each struct with these members.
# A compiler cannot check parameter names, default values or `constexpr`, so those are looked for in
# the headers' text. A block that starts with #include is an example, and is compiled as it is.
cmake_minimum_required(VERSION 3.21)

set(headers "")
file(GLOB_RECURSE paths ${SOURCE}/include/*.hpp)
list(FILTER paths EXCLUDE REGEX "/gltfmat/bsdf/tables/")
foreach(path IN LISTS paths)
  file(READ ${path} text)
  string(APPEND headers "${text}")
endforeach()

function(check_spelling result name parameters)
  set(pattern " ${name}\\(")
  if(result MATCHES "^constexpr ")
    set(pattern "constexpr [^;(]*${pattern}")
  endif()
  string(REGEX MATCHALL " [a-z][a-z_0-9]*( = [^,]*)?," names "${parameters},")
  foreach(named IN LISTS names)
    string(REGEX REPLACE "[(){}.]" "\\\\\\0" named "${named}")
    string(REGEX REPLACE "= ([0-9]+)," "= (\\1|T\\\\(\\1\\\\))," named "${named}")
    string(REPLACE "," "[,)]" named "${named}")
    string(APPEND pattern "[^;()]*${named}")
  endforeach()
  if(NOT headers MATCHES "${pattern}")
    message(SEND_ERROR "docs/api.md: no header declares ${result} ${name}(${parameters})")
  endif()
endfunction()

# `first` is the function's first template parameter in angle brackets, if it has any.
function(check_function first result name parameters is_const)
  check_spelling("${result}" ${name} "${parameters}")
  string(REGEX REPLACE "^constexpr " "" result "${result}")
  string(REGEX REPLACE "(^|, )T ([a-z])" "\\1const T& \\2" parameters "${parameters}")
  string(REGEX REPLACE " = [^,]*" "" all "${parameters}")
  string(REGEX REPLACE ", [^,=]* = .*" "" required "${parameters}")
  string(REGEX MATCHALL " [a-z][a-z_0-9]*," arguments "${required},")
  string(REGEX REPLACE ";|,$" "" arguments "${arguments}")
  if(owner)
    string(APPEND checks "static_assert(sizeof(static_cast<${result} (${owner}::*)(${all})${is_const}>(&${owner}::${name})) > 0);\n")
  else()
    string(MD5 id "${name}${all}")
    string(APPEND checks "static_assert(sizeof(static_cast<${result} (*)(${all})>(&gltfmat::${name})) > 0);\n"
      "auto call_${id}(${required}) -> decltype(gltfmat::${name}${first}(${arguments}));\n"
      "static_assert(std::is_same_v<decltype(call_${id}), ${result}(${required})>);\n")
  endif()
  set(checks "${checks}" PARENT_SCOPE)
endfunction()

function(check_block block)
  string(REGEX REPLACE "//[^\n]*" "" block "${block}")
  string(REGEX REPLACE "[ \n]+" " " block "${block}")
  string(REPLACE "( " "(" block "${block}")
  foreach(statement IN LISTS block)  # CMake splits it at the semicolons
    string(STRIP "${statement}" statement)
    set(first "")
    if(statement MATCHES "^template <class ([A-Za-z]+)[^>]*> (.*)")
      set(first "<${CMAKE_MATCH_1}>")
      set(statement "${CMAKE_MATCH_2}")
    endif()
    if(statement MATCHES "^struct ([A-Za-z]+) { (.*)")
      set(owner "${CMAKE_MATCH_1}${first}")
      set(statement "${CMAKE_MATCH_2}")
    endif()
    if(statement MATCHES "^([^(]+) ([a-z_0-9]+)\\((.*)\\)( const)?$")
      check_function("${first}" "${CMAKE_MATCH_1}" ${CMAKE_MATCH_2} "${CMAKE_MATCH_3}" "${CMAKE_MATCH_4}")
    elseif(owner AND statement MATCHES "^(.+) ([a-z_0-9]+)$")
      string(APPEND checks "static_assert(std::is_same_v<decltype(${owner}::${CMAKE_MATCH_2}), ${CMAKE_MATCH_1}>);\n")
    elseif(statement MATCHES "^}?$")
      set(owner "")
    else()
      message(SEND_ERROR "docs/api.md: this is no declaration that can be checked: ${statement}")
    endif()
  endforeach()
  set(checks "${checks}" PARENT_SCOPE)
endfunction()

set(checks "")
set(examples "")
file(READ ${SOURCE}/docs/api.md page)
while(page MATCHES "```cpp\n([^`]*(`[^`]+)*)```(.*)")
  set(block "${CMAKE_MATCH_1}")
  set(page "${CMAKE_MATCH_3}")
  if(block MATCHES "^#include")
    string(APPEND examples "${block}\n")
  else()
    check_block("${block}")
  endif()
endwhile()

file(WRITE api.cpp "#include <gltfmat/gltfmat.hpp>
#include <gltfmat/simd.hpp>

namespace api_page {
using namespace gltfmat;

// What the page's template parameters stand for. A T that is not the default shows up a `float`.
using T = double;
using Model = detail::SpecModel;
using Extension = Ior;
using Arch = xsimd::default_arch;
using Sampler = detail::NoTextures;
using SamplerAt = detail::NoTextures;

${checks}}  // namespace api_page

${examples}")
