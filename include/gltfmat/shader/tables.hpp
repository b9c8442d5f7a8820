// The albedo tables, joined for upload.
#pragma once

#include <array>
#include <vector>

#include "../bsdf/tables/albedo.hpp"
#include "../bsdf/tables/capped_sheen.hpp"
#include "../bsdf/tables/entering.hpp"
#include "../bsdf/tables/film.hpp"
#include "../bsdf/tables/leaving.hpp"
#include "../bsdf/tables/reflection.hpp"
#include "../bsdf/tables/sheen.hpp"
#include "../bsdf/tables/stretch.hpp"

namespace gltfmat {

/// How many texels wide the texture that holds shader_tables() is.
inline constexpr int shader_table_width = 256;

namespace detail {

struct JoinedTable {
  const std::int32_t* entries;
  int size;
};

inline std::array<JoinedTable, 8> joined_tables() {
  return {{{albedo_table(), AlbedoGrid::size},
           {sheen_table(), SheenGrid::size},
           {reflection_table(), ReflectionGrid::size},
           {entering_table(), EnteringGrid::size},
           {leaving_table(), LeavingGrid::size},
           {stretch_table(), StretchGrid::size},
           {film_table(), FilmGrid::size},
           {capped_sheen_table(), CappedSheenGrid::size}}};
}

}  // namespace detail

/// The albedo tables that a shader reads, to upload and bind as `gltfmat_tables`. They are the same
/// for all ShaderOptions, but belong to this version of gltfmat. They fill whole rows of
/// `shader_table_width` numbers.
inline std::vector<std::uint32_t> shader_tables() {
  std::vector<std::uint32_t> words;
  for (const detail::JoinedTable& table : detail::joined_tables())
    words.insert(words.end(), table.entries, table.entries + table.size);
  while (words.size() % shader_table_width != 0) words.push_back(0);
  return words;
}

}  // namespace gltfmat
