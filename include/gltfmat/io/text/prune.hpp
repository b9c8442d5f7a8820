// From JSON text to its root object, in which only the members that we need are ever parsed.
#pragma once

#include <optional>
#include <string_view>

#include "lazy_tree.hpp"
#include "root_sections.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// Looks at the root's keys, and says whether all of their values are needed.
using NeedsAll = bool (*)(const Json& root);

/// With neither member, the text is past a limit, which is reported.
struct Scanned {
  std::optional<Json> root;
  std::optional<Scanner::SyntaxError> syntax_error;
};

/// Has the parser say what is wrong with the text. If nothing is, the root is null.
GLTFMAT_COLD inline Scanned check_syntax(std::string_view text, Report& report) {
  Scanner scanner(std::nullopt, report);
  if (parse_with(scanner, text)) return {Json(), std::nullopt};
  return {std::nullopt, scanner.syntax_error()};
}

class Pruner {
 public:
  /// The root refers to `text` through `unparsed`. It reports nothing when the syntax is at fault,
  /// since a second try may follow.
  GLTFMAT_COLD static Scanned prune(std::string_view text, Sections sections, NeedsAll needs_all,
                                    Unparsed& unparsed) {
    Pruner pruner(text, sections, unparsed);
    if (!pruner.find_members())
      return pruner.refused_ ? Scanned() : check_syntax(text, unparsed.report());
    return pruner.root(needs_all);
  }

 private:
  struct Member {
    std::string_view key;  ///< In quotes.
    Span value;
    bool is_needed;
    bool may_be_refused;
  };

  Pruner(std::string_view text, Sections sections, Unparsed& unparsed)
      : text_(text), sections_(sections), unparsed_(unparsed), report_(unparsed.report()) {}

  /// False unless the text is a valid object within the limits.
  bool find_members() {
    Skipper skipper(text_);
    if (!skipper.take('{')) return false;
    std::size_t values = 0;
    do {
      const std::optional<std::string_view> quoted = skipper.key();
      if (!quoted) return false;
      const std::string key = Unparsed::unquoted(*quoted);
      const bool counts = key != "textures" && is_material_section(key);
      const std::optional<Span> value =
          skipper.next(limits::nesting - 1, counts ? limits::material_values : SIZE_MAX);
      if (skipper.too_deep()) refused_ = !refuse_deep_nesting(report_);
      if (skipper.too_many()) refused_ = !refuse_many_values(report_);
      if (!value) return false;

      const bool is_list = value->text[0] == '[';
      if (key == "materials" && is_list && value->values > limits::materials &&
          count_parts(*value) > limits::materials)
        refused_ = !refuse_over_limit(report_, "materials", limits::materials);
      const bool needed = key != "textures" && is_needed(key, value->text, sections_);
      values += needed ? value->values : 1;
      if (key == "textures" && is_list) values += count_parts(*value);
      if (values > limits::material_values && !refused_) refused_ = !refuse_many_values(report_);
      if (refused_) return false;
      members_.push_back({*quoted, *value, needed, skipper.may_be_refused()});
      has_refused_key_ = has_refused_key_ || (key.empty() && quoted->size() > 2);
    } while (skipper.take(','));
    return !has_refused_key_ && skipper.take('}') && skipper.at_end();
  }

  Scanned root(NeedsAll needs_all) {
    Json root(Json::value_t::object);
    for (const Member& member : members_) root[Unparsed::unquoted(member.key)] = nullptr;
    const bool all = needs_all(root);

    std::size_t values = 0;
    for (const Member& member : members_) values += member.value.values;
    if (all && values > limits::material_values && !refuse_many_values(report_)) return {};
    for (const Member& member : members_) {
      // Positions within a member mean nothing to the user, so an error is looked for in the whole.
      if ((all || member.is_needed) && member.may_be_refused &&
          check_syntax(member.value.text, report_).syntax_error)
        return check_syntax(text_, report_);
    }

    root.clear();
    for (const Member& member : members_) {
      Json& node = unparsed_.add_member(root, member.key, "") = nullptr;
      const std::string key = Unparsed::unquoted(member.key);
      if (!all && key == "textures" && member.value.text[0] == '[') {
        node = Json::array_t(count_parts(member.value));  // only their number matters
      } else if (all || member.is_needed || key == "textures") {
        unparsed_.defer(node, member.value);
        if (!all) unparsed_.open(node, "", key);
      }
    }
    return {std::move(root), std::nullopt};
  }

  std::string_view text_;
  Sections sections_;
  Unparsed& unparsed_;
  Report& report_;
  std::vector<Member> members_;
  bool refused_ = false;
  bool has_refused_key_ = false;  ///< One holds half of a surrogate pair.
};

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
