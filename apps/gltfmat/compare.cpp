// gltfmat cases and gltfmat compare: the JSON on either side of gltfmat::compare.
#include <gltfmat/compare.hpp>
#include <limits>

#include "commands.hpp"
#include "lines.hpp"

namespace {

/// JSON has no NaN or infinity. JavaScript writes null for them, and Python and C write these
/// words.
std::string with_null_for_nan(std::string text) {
  for (const std::string_view word : {"NaN", "nan(ind)", "nan", "Infinity", "inf"}) {
    for (std::size_t at = 0; (at = text.find(word, at + 1)) != std::string::npos;) {
      const std::size_t start = text[at - 1] == '-' && at > 1 ? at - 1 : at;
      if (std::string_view("[,: ").find(text[start - 1]) != std::string_view::npos)
        text.replace(start, at - start + word.size(), "null");
    }
  }
  return text;
}

class Answers {
 public:
  /// Throws what is wrong with the line. An answer that is not finite is kept, so that it differs.
  void take(const nlohmann::json& line, const std::string& where) {
    const nlohmann::json& id = lines::required(line, "id");
    const std::size_t place = place_of(id);
    if (!first_line_[place].empty()) {
      throw std::invalid_argument("the id " + id.dump() + " is repeated from " +
                                  first_line_[place]);
    }
    const gltfmat::Ask ask = cases_[place].ask;
    const std::string key = to_string(ask);
    if (!line.contains(key) && line.contains("error"))
      throw std::invalid_argument("it reports an error, in place of \"" + key + '"');
    const glm::dvec3 answer = numbers(lines::required(line, key), ask);
    answers_[place] = answer;
    first_line_[place] = where.substr(0, where.find(':'));
    if (glm::any(glm::isnan(answer)))
      throw std::invalid_argument('"' + key +
                                  "\" is NaN or infinite. To skip a case, leave its line out");
  }

  gltfmat::ComparisonAnswer operator()(const gltfmat::ComparisonCase& c) const {
    return answers_[static_cast<std::size_t>(c.id - cases_.front().id)];
  }

  [[nodiscard]] bool has_unknown_id() const { return has_unknown_id_; }

 private:
  std::size_t place_of(const nlohmann::json& id) {
    const double number = id.is_number() ? id.get<double>() : 0.5;
    if (number != std::floor(number))
      throw std::invalid_argument("\"id\" must be the whole number that the case has");
    const int first = cases_.front().id;
    const int last = cases_.back().id;
    if (number >= first && number <= last) return static_cast<std::size_t>(number - first);
    has_unknown_id_ = true;
    throw std::invalid_argument("the id " + id.dump() +
                                " is unknown. Those of this version run from " +
                                std::to_string(first) + " to " + std::to_string(last));
  }

  static glm::dvec3 numbers(const nlohmann::json& value, gltfmat::Ask ask) {
    const bool single = ask == gltfmat::Ask::ior;
    const auto number = [&](const nlohmann::json& x, bool has_right_size) {
      if (!has_right_size || !(x.is_number() || x.is_null())) {
        throw std::invalid_argument('"' + std::string(to_string(ask)) + "\" must be " +
                                    (single ? "a number" : "an array of 3 numbers"));
      }
      return x.is_null() ? std::numeric_limits<double>::quiet_NaN() : x.get<double>();
    };
    if (single || !value.is_array() || value.size() != 3) return glm::dvec3(number(value, single));
    return {number(value[0], true), number(value[1], true), number(value[2], true)};
  }

  const std::vector<gltfmat::ComparisonCase>& cases_ = gltfmat::comparison_cases();
  std::vector<gltfmat::ComparisonAnswer> answers_{cases_.size()};
  std::vector<std::string> first_line_{cases_.size()};
  bool has_unknown_id_ = false;
};

nlohmann::ordered_json json_of(const gltfmat::Comparison& comparison) {
  using nlohmann::ordered_json;
  ordered_json checks = ordered_json::array();
  for (const gltfmat::ComparisonCheck& check : comparison.checks) {
    checks.push_back(
        {{"name", check.name},
         {"verdict", to_string(check.verdict)},
         {"message", check.message},
         {"worst", ordered_json::parse(check.worst ? to_string(*check.worst) : "null")}});
  }
  return {{"checks", checks}};
}

}  // namespace

int print_cases() {
  for (const gltfmat::ComparisonCase& c : gltfmat::comparison_cases())
    std::cout << to_string(c) << '\n';
  return program::done;
}

int compare_answers(std::istream& input, bool as_json, const std::string& page) {
  constexpr std::size_t most_messages = 20;
  Answers answers;
  std::size_t bad_lines = 0;
  lines::for_each_line(input, [&](const std::string& text, const std::string& where) {
    try {
      answers.take(lines::parse_object(with_null_for_nan(text)), where);
    } catch (const std::exception& error) {
      if (++bad_lines <= most_messages) lines::complain(where, error);
    }
  });
  if (bad_lines > most_messages)
    std::cerr << bad_lines - most_messages << " more lines are at fault.\n";
  if (answers.has_unknown_id()) {
    throw std::runtime_error(
        "Nothing is judged, since these may be answers to another version's cases. "
        "Run `gltfmat cases` again, and give each id back as it is.");
  }

  const gltfmat::Comparison comparison = gltfmat::compare(answers);
  if (as_json) std::cout << json_of(comparison).dump(2) << '\n';
  if (!as_json && page != "-") std::cout << to_string(comparison);
  if (!page.empty()) program::deliver(page, to_html(comparison));
  return comparison.passed() && bad_lines == 0 ? program::done : program::failed;
}
