// A function's local variables. In a statement's text each is a token such as `@3@`, and gets its
// name only when all statements are known.
#pragma once

#include <set>

#include "dialect.hpp"

namespace gltfmat::detail::recording {

struct Statement {
  std::string type;    ///< If it declares `target`.
  std::string target;  ///< Empty for an `if`, its end or a `return`, whose line is `value`.
  std::string value;   ///< Empty for a declaration without one.
  std::size_t depth = 0;

  [[nodiscard]] bool assigns(const std::string& token) const {
    return type.empty() && target.rfind(token, 0) == 0;
  }
};

using Statements = std::vector<Statement>;

/// Whether it is one variable, member or literal.
inline bool is_plain(const std::string& text) {
  return text.find_first_of(" (!") == std::string::npos;
}

/// How many functions of the library it calls.
inline int calls_in(const std::string& text) {
  int calls = 0;
  for (std::size_t at = text.find("gltfmat_"); at != std::string::npos;
       at = text.find("gltfmat_", at + 1)) {
    const std::size_t end = text.find_first_of("() ", at);
    if (end != std::string::npos && text[end] == '(') ++calls;
  }
  return calls;
}

/// The variables, members, literals and functions in it.
inline std::vector<std::string> words_in(const std::string& text) {
  constexpr const char* signs = "()+-*/<>=&|?:!, ";
  std::vector<std::string> words;
  for (std::size_t at = text.find_first_not_of(signs); at != std::string::npos;) {
    const std::size_t end = text.find_first_of("(), ", at);
    words.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(signs, end);
  }
  return words;
}

/// How much there is to read in it. The library's long names count three times.
inline int terms_in(const std::string& text) {
  return static_cast<int>(words_in(text).size()) + 2 * calls_in(text);
}

class Locals {
 public:
  /// The token of a new variable. Without a `wish` for its name, it is numbered.
  std::string add(const std::string& wish) {
    std::string token = '@' + std::to_string(wishes_.size()) + '@';
    wishes_[token] = wish;
    return token;
  }

  /// Names a variable that has no name yet.
  void suggest(const std::string& token, const std::string& wish) {
    const auto found = wishes_.find(token);
    if (found != wishes_.end() && found->second.empty()) found->second = wish;
  }

  /// What a reader would call a variable or a member: `l_z` for `light.l.z`. Empty for other text.
  // NOLINTNEXTLINE(misc-no-recursion)
  [[nodiscard]] std::string noun(const std::string& text) const {
    if (const auto found = wishes_.find(text); found != wishes_.end()) return found->second;
    if (text.empty() || !is_plain(text) || text.back() == ']' || text[0] < '@') return "";
    const std::size_t dot = text.rfind('.');
    if (dot == std::string::npos) return text == "true" || text == "false" ? "" : text;
    std::string last = text.substr(dot + 1);
    if (last.find_first_not_of("xyzw") != std::string::npos) return last;
    const std::string vector = noun(text.substr(0, dot));
    return vector.empty() ? "" : vector + '_' + last;
  }

  /// The lines of these statements. `outer` has the names that are taken already.
  std::vector<std::string> lines(Statements statements, const std::set<std::string>& outer,
                                 const Dialect& dialect) {
    for (std::size_t i = 0; i < statements.size(); ++i) reuse_source(statements, i);
    std::vector<std::set<std::string>> scopes{outer};
    std::map<std::string, std::string> names;
    std::vector<std::string> lines;
    int numbered = 0;
    for (const Statement& s : statements) {
      if (s.target == s.value) continue;
      scopes.resize(s.depth + 1, std::set<std::string>(scopes.back()));
      std::string start;
      if (!s.type.empty()) {
        const std::string& wish = wishes_.at(s.target);
        std::string name = wish.empty() ? 't' + std::to_string(++numbered) : wish;
        for (int i = 2; !scopes.back().insert(name).second; ++i)
          name = wish + '_' + std::to_string(i);
        names[s.target] = name;
        const auto assigns = [&](const Statement& other) { return other.assigns(s.target); };
        start = s.value.empty() ? dialect.variable(s.type, name)
                                : dialect.local(s.type, std::any_of(statements.begin(),
                                                                    statements.end(), assigns)) +
                                      name;
      } else {
        start = replaced(s.target, names);
      }
      if (!start.empty() && !s.value.empty()) start += " = ";
      lines.push_back(std::string(2 * s.depth, ' ') + start + replaced(s.value, names) +
                      (start.empty() ? "" : ";"));
    }
    return lines;
  }

 private:
  static std::string replaced(std::string text, const std::map<std::string, std::string>& names) {
    for (std::size_t at = text.find('@'); at != std::string::npos; at = text.find('@', at)) {
      const std::string token = text.substr(at, text.find('@', at + 1) + 1 - at);
      const auto found = names.find(token);
      const std::string& name = found == names.end() ? token : found->second;
      text.replace(at, token.size(), name);
      at += name.size();
    }
    return text;
  }

  /// Where `a` starts as a copy of `b`, and nothing reads a part of `b` once that of `a` has
  /// changed, they become one variable. A body has no loop, so what comes later in the text runs
  /// later.
  void reuse_source(Statements& statements, std::size_t at) {
    const std::string a = statements[at].target;
    const std::string b = statements[at].value;
    if (statements[at].type.empty() || wishes_.count(b) == 0) return;
    std::vector<std::string> changed;  // the parts of `a`, as paths within `b`
    const auto is_stale = [&](const std::string& word) {
      return std::any_of(changed.begin(), changed.end(), [&](const std::string& path) {
        return word.rfind(path, 0) == 0 || path.rfind(word, 0) == 0;
      });
    };
    for (std::size_t i = at + 1; i < statements.size(); ++i) {
      const Statement& s = statements[i];
      const std::vector<std::string> words = words_in(s.value);
      if (s.assigns(b) || std::any_of(words.begin(), words.end(), is_stale)) return;
      if (s.assigns(a) && s.value != b) changed.push_back(b + s.target.substr(a.size()));
    }
    if (!wishes_[a].empty()) wishes_[b] = wishes_[a];
    statements[at].type.clear();
    const std::map<std::string, std::string> same{{a, b}};
    for (Statement& s : statements) {
      s.target = replaced(s.target, same);
      s.value = replaced(s.value, same);
    }
  }

  std::map<std::string, std::string> wishes_;  ///< By token.
};

}  // namespace gltfmat::detail::recording
