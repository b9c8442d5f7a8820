// Uses every public C++ name that release 1.2 added, and compares the results with what they were
// then.
//   release_1_2_library [RESULTS.txt]
// Without RESULTS.txt it prints the results. library.txt is that output at commit e295b75.
#include <gltfmat/core.hpp>
#include <stdexcept>

#include "../1.1/results.hpp"

// It comes before the other headers, since core.hpp alone must serve it.
#include "core.inc"

// The rest of the library.
#include <gltfmat/gltfmat.hpp>
#include <gltfmat/shader/options.hpp>
#include <gltfmat/simd.hpp>

#include "headers.inc"
#include "materials.hpp"

namespace release {
#include "extensions.inc"
#include "rasteriser.inc"
}  // namespace release

int main(int argc, char** argv) {
  using namespace release;
  Results results(argc > 1 ? argv[1] : nullptr);
  hold_core_json(results);
  hold_bad_json(results);
  hold_core_formulas(results);
  hold_other_extensions(results);
  hold_new_codes(results);
  hold_rasteriser(results);
  hold_horizon(results);
  hold_packs(results);
  hold_switches(results);
  return results.finish();
}
