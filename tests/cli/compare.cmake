# gltfmat cases, eval and compare, as a user would run them. programs.cmake includes it.
execute_process(COMMAND ${BIN}/gltfmat cases OUTPUT_FILE cases.jsonl COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${BIN}/gltfmat eval --strict cases.jsonl OUTPUT_FILE answers.jsonl
  ERROR_VARIABLE warnings COMMAND_ERROR_IS_FATAL ANY)
if(warnings)
  message(SEND_ERROR "The cases are not valid: ${warnings}")
endif()
expect(0 "^microfacets +agrees .*\ndiffuse_transmission +agrees [^\n]*\n\nAgrees: 16[.]" gltfmat compare answers.jsonl)
expect(0 "\"name\": \"microfacets\",\n *\"verdict\": \"agrees\",.*\"worst\": {\n *\"id\".*Wrote report.html"
  gltfmat compare answers.jsonl --json -o report.html)
expect(0 "^<!DOCTYPE html>.*</html>\n$" gltfmat compare answers.jsonl -o -)
expect(1 "answers.jsonl" gltfmat compare answers.jsonl -o answers.jsonl)

# The physical model has only terms that glTF allows.
execute_process(COMMAND ${BIN}/gltfmat eval --model physical cases.jsonl OUTPUT_FILE physical.jsonl ERROR_QUIET)
expect(0 "^microfacets +approximates .*Differs: 0[.] Untested: 0" gltfmat compare physical.jsonl)

file(READ answers.jsonl answers)
string(REGEX MATCH "^[^\n]*\"id\":([0-9]+)[^\n]*\n" first "${answers}")
set(id ${CMAKE_MATCH_1})
string(REPLACE "${first}" "" rest "${answers}")

# with_last_line(<status> <pattern> <line>) compares the answers, with this in place of the first.
function(with_last_line status pattern line)
  file(WRITE changed.jsonl "${rest}${line}")
  expect(${status} "${pattern}" gltfmat compare changed.jsonl)
endfunction()
with_last_line(0 "Agrees: 16" "\r\n${first}")
with_last_line(1 "line [0-9]+: the id ${id} is repeated from line [0-9]+" "${first}${first}")
with_last_line(1 "line [0-9]+: a line must be one whole JSON object" "{\"id\": ${id},")
with_last_line(1 "line [0-9]+: \"f\" is missing" "{\"id\": ${id}, \"iors\": [1, 1, 1]}")
with_last_line(1 "line [0-9]+: \"f\" must be an array of 3 numbers" "{\"id\": ${id}, \"f\": [1, 1]}")
with_last_line(1 "line [0-9]+: \"id\" must be the whole number" "{\"id\": \"${id}\", \"f\": [1, 1, 1]}")
with_last_line(1 "line [0-9]+: a number is too large" "{\"id\": ${id}, \"f\": [1e999, 1, 1]}")
foreach(word NaN -nan null -Infinity inf)
  with_last_line(1 "differs +An answer is NaN.*line [0-9]+: \"f\" is NaN or infinite" "{\"id\": ${id}, \"f\": [0,${word}, 0]}")
endforeach()
with_last_line(1 "^line [0-9]+: the id 1 is unknown[^\n]*\n[^\n]*Nothing is judged[^\n]*another version" "{\"id\": 1, \"f\": [1, 1, 1]}")

file(WRITE empty.jsonl "")
expect(1 "Nothing was tested" gltfmat compare empty.jsonl)

# 0.5^(3 / 1.5), and 1.5 with half of a spread of 0.5 * 0.8 / 20 on either side.
set(glass [["material": {"extensions": {"KHR_materials_transmission": {"transmissionFactor": 1},
  "KHR_materials_dispersion": {"dispersion": 0.8}, "KHR_materials_volume": {"thicknessFactor": 1,
  "attenuationColor": [0.5, 1, 0], "attenuationDistance": 1.5}}, "pbrMetallicRoughness": {"metallicFactor": 0}}]])
string(REPLACE "\n" "" glass "${glass}")
file(WRITE asks.jsonl "{\"id\": \"a\", \"ask\": \"transmittance\", \"distance\": 3, ${glass}}
{\"ask\": \"iors\", ${glass}}\n{\"ask\": \"ior\", \"wavelength\": 587.56, ${glass}}
{\"id\": 4, \"ask\": \"ior\", ${glass}}\n{\"ask\": \"pdf\", ${glass}}")
expect(1 "^{\"id\":\"a\",\"transmittance\":.0.25,1.0,0.0.}\n{\"iors\":.1.49,1.5,1.51.}\n{\"ior\":1.5}
{\"error\":\"line 4: ..wavelength.. is missing\",\"id\":4}\n{\"error\":\"line 5: ..ask.. must be" gltfmat eval asks.jsonl)

expect(1 "^microfacets +approximates .*F90 is not scaled.*taken by channel.*Differs: 2[.] Untested: 9" gltfmat_compare_brdf)
