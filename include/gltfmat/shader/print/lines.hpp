// Fits code and comments into 100 columns.
#pragma once

#include <algorithm>
#include <climits>
#include <sstream>
#include <string>

namespace gltfmat::detail::recording {

/// Where to break a line that is too long: at the last space, or in code at the last of the least
/// nested spaces that is after a comma, or else after the operator that binds most loosely.
inline std::size_t break_in(const std::string& line, std::size_t columns, bool is_code) {
  std::size_t best = line.rfind(' ', columns);
  int depth = 0;
  int least = INT_MAX;
  for (std::size_t i = 1; is_code && i <= columns; ++i) {
    depth += line[i] == '(' ? 1 : line[i] == ')' ? -1 : 0;
    const std::size_t binding = std::string(",:?|&+-*/").find(line[i - 1]);
    if (i < columns / 3 || line[i] != ' ' || binding == std::string::npos) continue;
    const int cost = depth * 3 + (binding == 0 ? 0 : binding < 7 ? 1 : 2);
    if (cost <= least) best = i;
    least = (std::min)(least, cost);
  }
  // A signature whose first parameter does not fit is broken after its bracket.
  const std::size_t bracket = line.find('(');
  const bool is_signature = line[0] != ' ';
  return is_code && is_signature && least == INT_MAX && bracket < columns ? bracket + 1 : best;
}

/// A line, in pieces of up to 100 columns. `lead` starts each further piece.
inline std::string wrapped(std::string line, const std::string& lead) {
  constexpr std::size_t columns = 100;
  std::string text;
  while (line.size() > columns) {
    const std::size_t cut = break_in(line, columns, lead[0] == ' ');
    if (cut == std::string::npos || cut <= lead.size()) break;
    text.append(line, 0, cut) += '\n';
    line.replace(0, line[cut] == ' ' ? cut + 1 : cut, lead);
  }
  return text + line + '\n';
}

inline std::string code_line(const std::string& line) {
  return wrapped(line, std::string(line.find_first_not_of(' ') + 4, ' '));
}

/// Each line of `comment` is wrapped by itself.
inline std::string comment_lines(const std::string& comment) {
  std::string text;
  std::istringstream lines(comment);
  for (std::string line; std::getline(lines, line);) text += wrapped("// " + line, "// ");
  return text;
}

inline std::string heading_lines(const std::string& title) {
  return "\n// ==== " + title + ' ' + std::string(91 - title.size(), '=') + '\n';
}

}  // namespace gltfmat::detail::recording
