// Times several pieces of work in one run. Their repetitions are shuffled together and each one's
// fastest counts, so that a busy machine does not favour any of them.
#pragma once

#include <benchmark/benchmark.h>

#include <array>
#include <functional>
#include <map>
#include <string>
#include <vector>

class Race : private benchmark::BenchmarkReporter {
 public:
  void enter(const std::string& name, const std::function<void()>& work) {
    fastest_[name] = 1e300;
    benchmark::RegisterBenchmark(name.c_str(), [work](benchmark::State& state) {
      while (state.KeepRunning()) {
        work();
        benchmark::ClobberMemory();
      }
    })->MinTime(0.004);
  }

  void run(int repetitions) {
    std::array<std::string, 3> flags{"race", "--benchmark_enable_random_interleaving=true",
                                     "--benchmark_repetitions=" + std::to_string(repetitions)};
    std::array<char*, 3> argv{flags[0].data(), flags[1].data(), flags[2].data()};
    int argc = 3;
    benchmark::Initialize(&argc, argv.data());
    benchmark::RunSpecifiedBenchmarks(this);
  }

  [[nodiscard]] double nanoseconds(const std::string& name) const { return fastest_.at(name); }

 private:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      double& fastest = fastest_[run.run_name.function_name];
      if (run.run_type == Run::RT_Iteration) fastest = std::min(fastest, run.GetAdjustedRealTime());
    }
  }

  std::map<std::string, double> fastest_;
};
