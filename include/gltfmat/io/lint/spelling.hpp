// Finds the key that a misspelt one was meant to be.
#ifndef GLTFMAT_IO_LINT_SPELLING_HPP
#define GLTFMAT_IO_LINT_SPELLING_HPP

#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

#include "../../detail/compiler.hpp"
#include "../text/unicode.hpp"

namespace gltfmat::detail {

/// Levenshtein's.
GLTFMAT_COLD inline std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t above = row[j];
      row[j] = (std::min)({above + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0U : 1U)});
      diagonal = above;
    }
  }
  return row.back();
}

/// The known key that is nearest but for case and a missing "Factor"; null if none is near.
GLTFMAT_COLD inline const char* suggest(std::string_view key,
                                        const std::vector<const char*>& known) {
  if (key.size() > 64) return nullptr;
  const std::array<std::string, 2> forms{ascii_lower(key), ascii_lower(key) + "factor"};
  const char* best = nullptr;
  std::size_t least = key.size() < 6 ? 2 : 3;
  for (const char* const candidate : known) {
    const std::string lower = ascii_lower(candidate);
    for (const std::string& form : forms) {
      if (form.size() >= lower.size() + least || lower.size() >= form.size() + least) continue;
      if (const std::size_t distance = edit_distance(form, lower); distance < least) {
        least = distance;
        best = candidate;
      }
    }
  }
  return best;
}

}  // namespace gltfmat::detail
#endif
