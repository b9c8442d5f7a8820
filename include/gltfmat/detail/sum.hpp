// Sums of many terms, which a shader keeps as loops.
#pragma once

#include "elementary.hpp"

namespace gltfmat::detail {

/// The sum of `Term::at(i, arguments...)` for i below `Term::count`.
template <template <class> class Term, class T, class... Arguments>
GLTFMAT_INLINE auto summed(Identity<Term<T>> /*term*/, const Arguments&... arguments) {
  auto sum = Term<T>::at(Counter<T>(0), arguments...);
  for (int i = 1; i < Term<T>::count; ++i) sum += Term<T>::at(Counter<T>(i), arguments...);
  return sum;
}

template <class Term, class... Arguments>
GLTFMAT_INLINE auto summed_out_of_line(const Arguments&... arguments) {
  return out_of_line([](const auto&... a)
                         GLTFMAT_INLINE_LAMBDA { return summed(Identity<Term>(), a...); },
                     arguments...);
}

}  // namespace gltfmat::detail
