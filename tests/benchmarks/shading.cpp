// prepare with evaluate or sample, in scalar and SIMD, against the specs' pseudo-code.
//   bench_shading_<level> FILE...
// Every point reads a whole Surface from memory, so the compiler can assume nothing about it.
#include <cstdio>
#include <gltfmat/simd.hpp>

#include "../support/spec_brdf.hpp"
#include "cases/random.hpp"
#include "files.hpp"
#include "race.hpp"

namespace {

using namespace gltfmat;
using Pack = xsimd::batch<float>;
constexpr std::size_t count = 4096;

template <class T>
struct Points {
  std::vector<Surface<T>> surfaces;
  std::vector<Vec3<T>> v, l, u, out;
};

/// The same points three ways. `exact` holds the float values, widened.
struct Workload {
  Points<float> scalar;
  Points<Pack> packed;
  Points<double> exact;
};

Workload make_workload(const std::function<Surface<double>(Random&)>& surface, double low_cosine) {
  Random random(1);
  Workload w;
  for (std::size_t i = 0; i < count; ++i) {
    w.exact.surfaces.push_back(surface(random));
    w.scalar.surfaces.push_back(detail::surface_cast<float>(w.exact.surfaces.back()));
    w.exact.v.emplace_back(w.scalar.v.emplace_back(random.direction(low_cosine)));
    w.exact.l.emplace_back(w.scalar.l.emplace_back(random.direction(low_cosine)));
    w.scalar.u.emplace_back(random.unit3());
  }
  for (std::size_t i = 0; i < count; i += Pack::size) {
    w.packed.surfaces.push_back(pack<Pack>(&w.scalar.surfaces[i]));
    w.packed.v.push_back(pack<Pack>(&w.scalar.v[i]));
    w.packed.l.push_back(pack<Pack>(&w.scalar.l[i]));
    w.packed.u.push_back(pack<Pack>(&w.scalar.u[i]));
  }
  w.scalar.out.resize(count);
  w.packed.out.resize(count / Pack::size);
  return w;
}

Surface<double> opaque(Random& random) {
  Surface<double> s;
  s.base_color = random.unit3();
  s.metallic = random.unit();
  s.roughness = random.between(0.05, 1);
  s.ior = random.between(1, 2.5);
  s.specular = random.unit();
  s.specular_color = random.unit3();
  return s;
}

Surface<double> rough_glass(Random& random) {
  Surface<double> s = opaque(random);
  s.metallic = 0;
  s.transmission = 1;
  s.bounds_volume = true;
  return s;
}

enum class Call { baseline, stream, evaluate, filled, sample, physical };

/// Reads every input that an opaque evaluation must read, and does next to nothing with it.
template <class T>
GLTFMAT_INLINE Vec3<T> stream(const Surface<T>& s, const Vec3<T>& v, const Vec3<T>& l) {
  using detail::select;
  const T flags = select(s.bounds_volume || s.unlit, s.metallic, s.roughness);
  return (s.base_color + s.specular_color) + (s.sheen_color + v) + l +
         Vec3<T>(flags + s.ior + s.specular, s.transmission + s.anisotropy + s.clearcoat,
                 s.diffuse_transmission + s.iridescence);
}

template <Call What, class T>
[[gnu::noinline]] void shade(Points<T>& points) {
  const Surface<T>* const s = points.surfaces.data();
  const Vec3<T>* const v = points.v.data();
  const Vec3<T>* const l = points.l.data();
  const Vec3<T>* const u = points.u.data();
  Vec3<T>* const out = points.out.data();
  for (std::size_t i = 0, n = points.out.size(); i < n; ++i) {
    if constexpr (What == Call::baseline) out[i] = spec_brdf(s[i], v[i], l[i]);
    if constexpr (What == Call::stream) out[i] = stream(s[i], v[i], l[i]);
    if constexpr (What == Call::evaluate) out[i] = evaluate(prepare(s[i]), v[i], l[i]);
    if constexpr (What == Call::filled) {
      Surface<T> own{};
      detail::for_each_opaque_field([&](auto field) { field(own) = field(s[i]); });
      out[i] = evaluate(prepare(own), v[i], l[i]);
    }
    if constexpr (What == Call::physical) out[i] = evaluate(prepare_physical(s[i]), v[i], l[i]);
    if constexpr (What == Call::sample) {
      const Sample<T> next = sample(prepare(s[i]), v[i], u[i]);
      out[i] = next.weight + next.direction * next.pdf;
    }
  }
}

/// The largest difference from double: relative, or in thousandths where the value is smaller.
template <Call What>
double worst_error(Workload& w, bool packed) {
  w.exact.out.resize(count);
  shade<What == Call::baseline ? Call::evaluate : What>(w.exact);
  double worst = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const glm::dvec3 f =
        packed ? lane(w.packed.out[i / Pack::size], i % Pack::size) : w.scalar.out[i];
    const glm::dvec3 error = glm::abs(f - w.exact.out[i]) / glm::max(w.exact.out[i], 1e-3);
    worst = std::max({worst, error.x, error.y, error.z});
  }
  return worst;
}

class Table {
 public:
  template <Call What>
  void add(const std::string& name, Workload& w) {
    Row row{name};
    race_.enter(name, [&] { shade<What>(w.scalar); });
    shade<What>(w.scalar);
    if constexpr (What != Call::baseline) {
      race_.enter(name + " simd", [&] { shade<What>(w.packed); });
      shade<What>(w.packed);
    }
    if constexpr (What != Call::sample && What != Call::stream) {
      row.scalar_error = worst_error<What>(w, false);
      if (What != Call::baseline) row.simd_error = worst_error<What>(w, true);
    }
    rows_.push_back(row);
  }

  void add_array_call(const std::string& name, Points<float>& p) {
    race_.enter(name, [&] { shade<Call::evaluate>(p); });
    race_.enter(name + " simd", [&] {
      evaluate_array(p.surfaces.data(), p.v.data(), p.l.data(), p.out.data(), count);
    });
    rows_.push_back({name});
  }

  void print() {
    race_.run(40);
    const double baseline = race_.nanoseconds("baseline");
    std::printf("\n%s, %zu lanes; ns a point, and speed as a multiple of the baseline's\n",
                xsimd::default_arch::name(), Pack::size);
    std::printf("%-22s %8s %7s %8s | %7s %7s %9s %8s\n", "", "scalar", "speed", "error", "SIMD",
                "speed", "vs scalar", "error");
    for (const Row& row : rows_) {
      const double scalar = race_.nanoseconds(row.name);
      std::printf("%-22s %8.2f %6.2fx", row.name.c_str(), scalar / count, baseline / scalar);
      print_error(row.scalar_error);
      if (row.name != "baseline") {
        const double simd = race_.nanoseconds(row.name + " simd");
        std::printf(" | %7.2f %6.2fx %8.2fx", simd / count, baseline / simd, scalar / simd);
        print_error(row.simd_error);
      }
      std::printf("\n");
    }
  }

 private:
  struct Row {
    std::string name;
    std::optional<double> scalar_error{};
    std::optional<double> simd_error{};
  };

  static void print_error(const std::optional<double>& error) {
    error ? std::printf(" %8.1e", *error) : std::printf(" %8s", "");
  }

  Race race_;
  std::vector<Row> rows_;
};

}  // namespace

int main(int argc, char** argv) {
  std::vector<Material> materials;
  for (const auto& file : read_files({argv + 1, argv + argc}))
    materials.insert(materials.end(), file.begin(), file.end());
  if (materials.empty()) return 1;
  std::size_t next = 0;
  Workload real = make_workload(
      [&](Random& /*random*/) { return resolve<double>(materials[next++ % materials.size()]); },
      -1);
  Workload plain = make_workload(opaque, 0);
  Workload glass = make_workload(rough_glass, -1);

  Table table;
  table.add<Call::baseline>("baseline", plain);
  table.add<Call::stream>("reading the inputs", plain);
  table.add<Call::evaluate>("evaluate, opaque", plain);
  table.add<Call::filled>("filled in the loop", plain);
  table.add_array_call("evaluate_array", plain.scalar);
  table.add<Call::evaluate>("evaluate, rough glass", glass);
  table.add<Call::evaluate>("evaluate, the files", real);
  table.add<Call::sample>("sample, opaque", plain);
  table.add<Call::sample>("sample, rough glass", glass);
  table.add<Call::physical>("physical, opaque", plain);
  table.add<Call::physical>("physical, rough glass", glass);
  table.print();
}
