// The whole hit: resolve, the frame, the ShadingPoint, one light's value and pdf, one sample and
// the emission. One hit at a time and as a batch, against one evaluation of the specs' pseudo-code.
//   bench_hits_<level> FILE...
#include <cstdio>
#include <deque>
#include <gltfmat/simd.hpp>

#include "../support/spec_brdf.hpp"
#include "files.hpp"
#include "race.hpp"
#include "workload.hpp"

namespace {

using namespace gltfmat;
using workload::Workload;

/// Too many for a branch predictor to learn.
constexpr std::size_t usual_count = 16384;

struct Job {
  std::string name;
  Workload work;
  std::vector<PointEvaluation<float>> evaluations{work.hits.size()};
  std::vector<PointSample<float>> samples{work.hits.size()};
  std::vector<glm::vec3> emissions{work.hits.size()};
};

template <bool Physical>
[[gnu::noinline]] void one_by_one(Job& job) {
  const Workload& w = job.work;
  for (std::size_t i = 0, n = w.hits.size(); i < n; ++i) {
    const BatchHit& hit = w.hits[i];
    const Surface<float> surface =
        resolve(w.compiled[hit.material], w.sampler(i), {hit.vertex_color});
    const std::conditional_t<Physical, PhysicalShadingPoint<float>, ShadingPoint<float>> point(
        surface, shading_frame(hit.normal, hit.tangent), hit.geometric_normal, hit.to_viewer,
        {hit.outside_ior, hit.wavelength_nm, hit.min_roughness});
    job.evaluations[i] = evaluate(point, hit.to_light);
    job.samples[i] = sample(point, hit.u);
    job.emissions[i] = emission(point);
  }
}

template <bool Physical>
void as_batch(Job& job) {
  static BatchScratch scratch;
  const Workload& w = job.work;
  const auto sampler_at = [&](std::size_t i) { return w.sampler(i); };
  constexpr auto shade = Physical ? shade_physical_batch<xsimd::default_arch, decltype(sampler_at)>
                                  : shade_batch<xsimd::default_arch, decltype(sampler_at)>;
  benchmark::DoNotOptimize(
      shade(w.compiled.data(), w.compiled.size(), w.hits.data(), w.hits.size(), sampler_at,
            {job.evaluations.data(), job.samples.data(), job.emissions.data()}, scratch, {}));
}

struct Baseline {
  std::vector<Surface<float>> surfaces;
  std::vector<glm::vec3> v, l, f;

  Baseline() : f(usual_count) {
    Random random(1);
    for (std::size_t i = 0; i < usual_count; ++i) {
      surfaces.push_back(resolve(workload::opaque(random)));
      v.emplace_back(random.direction(0));
      l.emplace_back(random.direction(0));
    }
  }

  [[gnu::noinline]] void run() {
    for (std::size_t i = 0; i < usual_count; ++i) f[i] = spec_brdf(surfaces[i], v[i], l[i]);
  }
};

/// `count` materials that are copies of the same ten, so that only their number differs.
std::vector<Material> copies(const Workload& source, std::size_t count) {
  std::vector<Material> materials;
  materials.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    materials.push_back(source.materials[source.hits[i % 10].material]);
  return materials;
}

}  // namespace

int main(int argc, char** argv) {
  const auto files = read_files({argv + 1, argv + argc});
  if (files.empty()) return 1;

  std::deque<Job> jobs;
  jobs.push_back({"The files", workload::make(files, usual_count)});
  for (const workload::Kind& kind : workload::kinds)
    jobs.push_back({kind.name, workload::make({kind.materials()}, usual_count)});
  for (const std::size_t count : {4096U, 65536U, 1048576U})
    jobs.push_back({std::to_string(count) + " hits", workload::make(files, count)});
  for (const std::size_t count : {10U, 100U, 1000U, 10000U}) {
    jobs.push_back({std::to_string(count) + " materials",
                    workload::make({copies(jobs[0].work, count)}, usual_count)});
  }

  constexpr std::array<void (*)(Job&), 4> ways{one_by_one<false>, as_batch<false>, one_by_one<true>,
                                               as_batch<true>};
  Race race;
  Baseline baseline;
  race.enter("baseline", [&] { baseline.run(); });
  for (Job& job : jobs) {
    for (std::size_t k = 0; k < ways.size(); ++k)
      race.enter(job.name + std::to_string(k), [&job, way = ways[k]] { way(job); });
  }
  race.run(15);

  const double unit = race.nanoseconds("baseline") / usual_count;
  std::printf("\n%s: a whole hit, in ns and in evaluations of the pseudo-code (%.1f ns each)\n",
              xsimd::default_arch::name(), unit);
  std::printf("%-16s %15s %15s %15s %15s\n", "", "spec", "spec, batch", "physical",
              "physical, batch");
  for (const Job& job : jobs) {
    std::printf("%-16s", job.name.c_str());
    for (std::size_t k = 0; k < ways.size(); ++k) {
      const double each = race.nanoseconds(job.name + std::to_string(k)) /
                          static_cast<double>(job.work.hits.size());
      std::printf(" %8.1f %6.2f", each, each / unit);
    }
    std::printf("\n");
  }
}
