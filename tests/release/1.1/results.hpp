// What a program gives now, beside what it gave at the release.
#pragma once

#include <algorithm>
#include <cmath>
#include <fstream>
#include <glm/glm.hpp>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

/// A result may move by `relative` of its largest number, plus `absolute`.
struct Tolerance {
  double relative;
  double absolute;
};

inline constexpr Tolerance in_double{1e-9, 1e-12};
inline constexpr Tolerance in_float{1e-4, 1e-6};
/// The physical model without anisotropy, a film or an IOR past 3.7.
inline constexpr Tolerance physical_model{0.02, 1e-6};
/// A mean over samples, whose directions are no promise; or an albedo, which tables estimate.
inline constexpr Tolerance estimate{0.02, 0.02};

class Results {
 public:
  /// Without a file of released results, it prints them in that file's form.
  explicit Results(const char* released) : prints_(released == nullptr) {
    std::ifstream in(prints_ ? "" : released);
    for (std::string name, value; std::getline(in, name, '\t') && std::getline(in, value);)
      released_[name] = value;
    if (!prints_) promise("There are released results", !released_.empty());
  }

  /// Takes numbers, flags, enumerators and glm vectors.
  template <class... Values>
  void hold(const std::string& name, const Tolerance& tolerance, const Values&... values) {
    std::vector<double> numbers;
    (append(numbers, values), ...);
    hold_numbers(name, tolerance, numbers);
  }

  void hold_text(const std::string& name, const std::string& text) {
    settle(name, text, released_[name] == text);
  }

  void promise(const std::string& name, bool kept) {
    if (!kept) std::cerr << "Broken: " << name << '\n';
    ++(kept ? kept_ : broken_);
  }

  /// The exit status.
  int finish() {
    for (const auto& unused : released_) promise("There is a result " + unused.first, false);
    std::cerr << kept_ << " results and promises are as released, and " << broken_ << " differ\n";
    return broken_ == 0 ? 0 : 1;
  }

 private:
  template <class Value>
  static void append(std::vector<double>& numbers, const Value& value) {
    numbers.push_back(static_cast<double>(value));
  }
  template <glm::length_t Size, class T>
  static void append(std::vector<double>& numbers, const glm::vec<Size, T>& v) {
    for (glm::length_t i = 0; i < Size; ++i) append(numbers, v[i]);
  }

  void hold_numbers(const std::string& name, const Tolerance& tolerance,
                    const std::vector<double>& numbers) {
    double largest = 0;
    for (const double x : numbers) largest = std::max(largest, std::abs(x));
    std::ostringstream now;
    now << std::setprecision(tolerance.relative < 1e-6 ? 12 : 7);
    std::istringstream then(released_[name]);
    bool same = true;
    for (const double x : numbers) {
      now << (now.tellp() > 0 ? " " : "") << x;
      double was = 0;
      same = same && then >> was &&
             std::abs(x - was) <= tolerance.relative * largest + tolerance.absolute;
    }
    settle(name, now.str(), same);
  }

  void settle(const std::string& name, const std::string& now, bool same) {
    if (prints_) std::cout << name << '\t' << now << '\n';
    promise(name + "\n  was " + released_[name] + "\n  now " + now, prints_ || same);
    released_.erase(name);
  }

  bool prints_;
  std::map<std::string, std::string> released_;
  int kept_ = 0;
  int broken_ = 0;
};
