// What reading and writing report.
#ifndef GLTFMAT_IO_DIAGNOSTIC_HPP
#define GLTFMAT_IO_DIAGNOSTIC_HPP

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "../detail/compiler.hpp"
#include "limits.hpp"
#include "text/unicode.hpp"

namespace gltfmat {

/// How serious a Diagnostic is. The levels are those of the Khronos glTF Validator.
enum class Severity {
  error,    ///< The input is not valid glTF, or cannot be used as it is.
  warning,  ///< The input can be used, but is probably not what its author meant.
  info,     ///< Worth knowing, such as a value that has no effect.
};

/// One problem that reading or writing found.
struct Diagnostic {
  /// has_errors() looks for Severity::error.
  Severity severity;
  /// Names the kind of problem, such as "VALUE_NOT_IN_RANGE". It is the Khronos glTF Validator's
  /// code, where that has one.
  std::string code;
  /// Where the problem is, as a JSON pointer; empty for the whole input. It may hold any character,
  /// so pass it through printable().
  std::string pointer;
  /// What was found, and what was done about it. It is safe to print.
  std::string message;
};

/// `text` with control codes, direction overrides and bytes that are not UTF-8 spelled out as
/// escapes. Pass a name from a file through it, so that the name cannot drive a terminal.
GLTFMAT_COLD inline std::string printable(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto [code, size] = detail::decode_utf8(text);
    const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0) ||
                         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    if (size == 0) {
      out += "\\x" + detail::hexadecimal(static_cast<unsigned char>(text[0]), 2);
    } else {
      out += control ? "\\u" + detail::hexadecimal(code, 4) : std::string(text.substr(0, size));
    }
    text.remove_prefix(size == 0 ? 1 : size);
  }
  return out;
}

/// "error", "warning" or "info".
inline std::string to_string(Severity severity) {
  if (severity == Severity::error) return "error";
  return severity == Severity::warning ? "warning" : "info";
}

/// The diagnostic as one line that is safe to print, in the form `error CODE at /pointer: message`.
inline std::string to_string(const Diagnostic& d) {
  const std::string where = d.pointer.empty() ? "" : " at " + printable(d.pointer);
  return to_string(d.severity) + " " + d.code + where + ": " + d.message;
}

/// Whether any of these has Severity::error. The reader still gives usable materials then; a strict
/// caller stops.
inline bool has_errors(const std::vector<Diagnostic>& diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& d) { return d.severity == Severity::error; });
}

namespace detail {

/// The pieces of a message. A chain of `+` would take the compiler ten times as long.
GLTFMAT_COLD inline std::string join(std::initializer_list<std::string_view> pieces) {
  std::string out;
  for (const std::string_view piece : pieces) out += piece;
  return out;
}

inline constexpr std::size_t excerpt_size = 60;

/// Text from a file, cut to a length that suits a message.
GLTFMAT_COLD inline std::string excerpt(std::string_view text, std::size_t most = excerpt_size) {
  if (text.size() <= most) return std::string(text);
  while (most > 0 && is_continuation(text[most])) --most;
  return std::string(text.substr(0, most)) + "...";
}

/// `pointer` with one more key.
GLTFMAT_NO_INLINE inline std::string child(std::string_view pointer, std::string_view key) {
  std::string out(pointer);
  out += '/';
  for (const char c : key) {
    if (c == '~' || c == '/') {
      out += c == '~' ? "~0" : "~1";
    } else {
      out += c;
    }
  }
  return out;
}

/// Collects diagnostics, up to limits::diagnostics.
class Report {
 public:
  GLTFMAT_COLD void add(Severity severity, const char* code, std::string_view pointer,
                        std::string_view message) {
    if (!full()) return append(severity, code, excerpt(pointer, 4096), message);
    if (unlisted_++ == 0) append(severity, "TOO_MANY_DIAGNOSTICS", "", "");
    Severity& worst = list_[limits::diagnostics].severity;
    worst = (std::min)(worst, severity);
  }
  void error(const char* code, std::string_view pointer, std::string_view message) {
    add(Severity::error, code, pointer, message);
  }
  void warning(const char* code, std::string_view pointer, std::string_view message) {
    add(Severity::warning, code, pointer, message);
  }
  void info(const char* code, std::string_view pointer, std::string_view message) {
    add(Severity::info, code, pointer, message);
  }

  /// Says why the input as a whole cannot be read, even past the limit. Returns false.
  GLTFMAT_COLD bool refuse(const char* code, std::string_view message,
                           std::string_view pointer = "") {
    append(Severity::error, code, pointer, message);
    return false;
  }

  /// From here on, messages are only counted.
  [[nodiscard]] bool full() const { return list_.size() >= limits::diagnostics; }

  GLTFMAT_COLD std::vector<Diagnostic> finish() {
    if (unlisted_ > 0) {
      list_[limits::diagnostics].message =
          join({std::to_string(unlisted_), " more are not listed; the limit is ",
                std::to_string(limits::diagnostics), "."});
    }
    return std::move(list_);
  }

 private:
  GLTFMAT_COLD void append(Severity severity, const char* code, std::string_view pointer,
                           std::string_view message) {
    list_.push_back({severity, code, std::string(pointer), printable(message)});
  }

  std::vector<Diagnostic> list_;
  std::size_t unlisted_ = 0;
};

}  // namespace detail
}  // namespace gltfmat
#endif
