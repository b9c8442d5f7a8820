// Moves C++ values into and out of a Job, under the names that they have in its code.
//
// A record lists itself through a function `list(record, columns)`, which calls
// `columns("shader expression", member)` for each member.
#pragma once

#include <glm/glm.hpp>

#include "runner.hpp"

class Columns {
 public:
  std::vector<std::string> names;  ///< Of each scalar.
  std::vector<double> values;

  /// `names` is filled only if it is `named`.
  explicit Columns(bool named) : named_(named) {}
  /// The members are then set from these numbers.
  explicit Columns(const float* source) : source_(source) {}

  template <class Value>
  Columns& operator()(const std::string& name, Value& value) {
    if (source_ != nullptr) value = static_cast<Value>(*source_++);
    values.push_back(static_cast<double>(value));
    if (named_) {
      names.push_back(name);
      types_.push_back(std::is_same_v<Value, bool>       ? "bool"
                       : std::is_floating_point_v<Value> ? "float"
                                                         : "int");
    }
    return *this;
  }
  Columns& operator()(const std::string& name, bool& value) {
    if (source_ == nullptr) return operator()<bool>(name, value);
    value = *source_++ > 0;
    return *this;
  }
  template <glm::length_t Size, class T>
  Columns& operator()(const std::string& name, glm::vec<Size, T>& v) {
    for (glm::length_t i = 0; i < Size; ++i) (*this)(named_ ? name + '.' + "xyzw"[i] : "", v[i]);
    return *this;
  }

  /// The statements that set these from the case.
  [[nodiscard]] std::string loads() const {
    std::string code;
    for (std::size_t i = 0; i < names.size(); ++i)
      code += names[i] + " = " + types_[i] + "(given(" + std::to_string(i) + "));\n";
    return code;
  }

  [[nodiscard]] std::string stores() const {
    std::string code;
    for (std::size_t i = 0; i < names.size(); ++i)
      code += "put(" + std::to_string(i) + ", float(" + names[i] + "));\n";
    return code;
  }

 private:
  bool named_ = false;
  const float* source_ = nullptr;
  std::vector<const char*> types_;
};

template <class Record>
Columns columns_of(Record record, bool named = false) {
  Columns columns(named);
  list(record, columns);
  return columns;
}

/// Runs `declarations`, sets each member of a case, runs `job.body`, and reads a Result.
template <class Result, class Case>
std::vector<Result> run(const Runner& runner, Job job, const std::string& declarations,
                        const std::vector<Case>& cases) {
  const Columns outputs = columns_of(Result(), true);
  job.body = declarations + columns_of(Case(), true).loads() + job.body + outputs.stores();
  job.cases = cases.size();
  job.results_per_case = outputs.names.size();
  for (const Case& one : cases) {
    for (const double value : columns_of(one).values)
      job.given.push_back(static_cast<float>(value));
  }
  const std::vector<float> numbers = runner.run(job);
  std::vector<Result> results(cases.size());
  for (std::size_t i = 0; i < results.size(); ++i) {
    Columns reader(&numbers[i * job.results_per_case]);
    list(results[i], reader);
  }
  return results;
}
