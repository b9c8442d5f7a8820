// How each language spells types, declarations and operations.
#pragma once

#include <cfloat>
#include <iomanip>
#include <locale>
#include <sstream>

#include "../record/program.hpp"
#include "../switches.hpp"

namespace gltfmat::detail::recording {

/// How tightly an expression binds, from the loosest.
enum class Rank { loose, either, both, comparison, sum, product, prefix, primary };

struct Expression {
  std::string text;
  Rank rank = Rank::primary;

  /// In brackets, unless it binds at least this tightly.
  [[nodiscard]] std::string at(Rank needed) const {
    return rank < needed ? "(" + text + ")" : text;
  }
};

inline std::string joined(const std::vector<std::string>& parts, const char* separator = ", ") {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

inline std::string prefixed(const std::string& name, const std::string& comment) {
  return (comment.empty() ? "gltfmat_detail_" : "gltfmat_") + name;
}

/// The fewest digits that give this float, in any locale.
inline std::string float_literal(double value) {
  // WGSL refuses a literal above FLT_MAX, even one that rounds to it.
  if (std::fabs(value) == FLT_MAX) return (value < 0 ? "-" : "") + std::string("3.402823466e38");
  std::string text;
  for (int digits = 6; digits <= 9; ++digits) {
    std::stringstream stream;
    stream.imbue(std::locale::classic());
    stream << std::setprecision(digits) << value;
    text = stream.str();
    if (float read = 0; stream >> read && read == static_cast<float>(value)) break;
  }
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

class Dialect {
 public:
  explicit Dialect(ShaderLanguage language) : language_(language) {}

  [[nodiscard]] std::string pick(const char* glsl, const char* hlsl, const char* wgsl) const {
    return language_ == ShaderLanguage::glsl ? glsl : is_wgsl() ? wgsl : hlsl;
  }
  [[nodiscard]] bool is_wgsl() const { return language_ == ShaderLanguage::wgsl; }
  /// Otherwise the members of an empty Maybe are left unset, which saves a move for each.
  [[nodiscard]] bool needs_every_value() const { return language_ != ShaderLanguage::glsl; }

  [[nodiscard]] std::string type(Kind kind, int width = 1) const {
    if (width > 1) return pick("vec", "float", "vec") + std::to_string(width) + pick("", "", "f");
    if (kind == Kind::real) return pick("float", "float", "f32");
    if (kind == Kind::integer) return pick("int", "int", "i32");
    return kind == Kind::bits ? pick("uint", "uint", "u32") : "bool";
  }

  /// Of anything but an array.
  [[nodiscard]] std::string type(const Type& t) const {
    if (t.form == Type::Form::vector) return type(t.kind, t.length);
    return t.form == Type::Form::matrix ? pick("mat4", "float4x4", "mat4x4f")
                                        : prefixed(t.name, t.comment);
  }

  /// A member or a parameter.
  [[nodiscard]] std::string declared(const Type& t, const std::string& name) const {
    if (t.form != Type::Form::array)
      return is_wgsl() ? name + ": " + type(t) : type(t) + " " + name;
    const std::string length = std::to_string(t.length);
    return is_wgsl() ? name + ": array<" + type(*t.element) + ", " + length + ">"
                     : type(*t.element) + " " + name + "[" + length + "]";
  }

  /// A local that has no value yet.
  [[nodiscard]] std::string variable(const std::string& type_name, const std::string& name) const {
    return is_wgsl() ? "var " + name + ": " + type_name : type_name + " " + name;
  }

  /// What a struct starts as, if some members may stay unset. WGSL clears every variable itself.
  [[nodiscard]] std::string cleared(const Type& t) const {
    return language_ == ShaderLanguage::hlsl ? "(" + type(t) + ")0" : "";
  }

  /// What goes before the name of a local value.
  [[nodiscard]] std::string local(const std::string& type_name, bool changes) const {
    return is_wgsl() ? (changes ? "var " : "let ") : type_name + " ";
  }

  [[nodiscard]] std::string constant(const std::string& name, int value,
                                     Kind kind = Kind::integer) const {
    return pick("const ", "static const ", "const ") +
           (is_wgsl() ? name + ": " + type(kind) : type(kind) + " " + name) + " = " +
           literal(kind, value).text + ";";
  }

  /// A constant that the user may set.
  [[nodiscard]] std::string overridable(const std::string& name, int value, Kind kind) const {
    const std::string text = literal(kind, value).text;
    if (is_wgsl()) return "override " + name + ": " + type(kind) + " = " + text + ";\n";
    return "#ifndef " + name + "\n#define " + name + ' ' + text + "\n#endif\n";
  }

  [[nodiscard]] std::string signature(const std::string& name, const std::string& parameters,
                                      const std::string& returned) const {
    const std::string call = name + "(" + parameters + ")";
    return is_wgsl() ? "fn " + call + " -> " + returned : returned + " " + call;
  }

  /// Of a matrix it is a column, which HLSL does not index.
  [[nodiscard]] std::string element(const Type& t, const std::string& name, int index) const {
    const bool rows = t.form == Type::Form::matrix && language_ == ShaderLanguage::hlsl;
    return (rows ? "transpose(" + name + ")" : name) + "[" + std::to_string(index) + "]";
  }

  [[nodiscard]] static Expression literal(Kind kind, double value) {
    if (kind == Kind::flag) return {value != 0 ? "true" : "false"};
    const Rank rank = value < 0 ? Rank::prefix : Rank::primary;
    if (kind == Kind::real) return {float_literal(value), rank};
    if (kind == Kind::integer) return {std::to_string(static_cast<int>(value)), rank};
    std::array<char, 16> bits{};
    std::snprintf(bits.data(), bits.size(), "0x%Xu", static_cast<unsigned>(value));
    return {value == 0 ? "0u" : bits.data()};
  }

  [[nodiscard]] Expression splat(const Expression& x, int width) const {
    const std::string name = type(Kind::real, width);
    if (language_ == ShaderLanguage::hlsl)
      return {"(" + name + ")" + x.at(Rank::primary), Rank::prefix};
    return {name + "(" + x.text + ")"};
  }

  /// The body of a function that loops over a Function with terms. `call` takes `i` and `sum`.
  [[nodiscard]] std::vector<std::string> loop(const Function& function,
                                              const std::string& call) const {
    const Field& start = function.parameters.fields[1];
    std::string count = std::to_string(function.terms);
    if (function.hides_count) count += " + min(" + function.parameters.fields[2].name + ", 0)";
    std::vector<std::string> lines{
        local(type(*start.type), true) + "sum = " + start.name + ";",
        "for (" + local(type(Kind::integer), true) + "i = 0; i < " + count + "; i++) {",
        "  sum = " + call + ";"};
    if (function.is_one_term_if_raster)
      lines.push_back("  if (" + setting(switches::raster).text + " != 0) { break; }");
    lines.insert(lines.end(), {"}", "return sum;"});
    return lines;
  }

  /// Whether an operation takes a scalar beside a vector.
  [[nodiscard]] static bool spreads_scalars(Op op) { return op >= Op::add && op <= Op::divide; }

  [[nodiscard]] Expression operation(Op op, const std::vector<Expression>& x) const {
    // WGSL wants brackets between && and ||, and around shifts and bit operations.
    const auto infix = [&](const char* sign, Rank rank, Rank right) {
      const Rank left =
          x[0].rank == rank && rank != Rank::loose && rank != Rank::comparison ? rank : right;
      return Expression{x[0].at(left) + sign + x[1].at(right), rank};
    };
    const auto compare = [&](const char* sign) { return infix(sign, Rank::comparison, Rank::sum); };
    // clang-format off
    switch (op) {
      case Op::add: return infix(" + ", Rank::sum, Rank::product);
      case Op::subtract: return infix(" - ", Rank::sum, Rank::product);
      case Op::multiply: return infix(" * ", Rank::product, Rank::prefix);
      case Op::divide: return infix(" / ", Rank::product, Rank::prefix);
      case Op::both: return infix(" && ", Rank::both, Rank::comparison);
      case Op::either: return infix(" || ", Rank::either, Rank::comparison);
      case Op::shift_right: return infix(" >> ", Rank::loose, Rank::prefix);
      case Op::bit_and: return infix(" & ", Rank::loose, Rank::prefix);
      case Op::less: return compare(" < ");
      case Op::less_equal: return compare(" <= ");
      case Op::greater: return compare(" > ");
      case Op::greater_equal: return compare(" >= ");
      case Op::equal: return compare(" == ");
      case Op::not_equal: return compare(" != ");
      case Op::negate: return {"-" + x[0].at(Rank::primary), Rank::prefix};
      case Op::invert: return {"!" + x[0].at(Rank::primary), Rank::prefix};
      case Op::select: return selection(x[0], x[1], x[2]);
      case Op::setting: return setting(std::stoi(x[0].text));
      default: break;
    }
    // clang-format on
    std::string text = built_in(op) + "(" + x[0].text;
    for (std::size_t i = 1; i < x.size(); ++i) text += ", " + x[i].text;
    return {text + ")"};
  }

 private:
  /// A macro may be of either sign, and need not be in brackets.
  [[nodiscard]] Expression setting(int index) const {
    const std::string name = switch_names()[index];
    if (is_wgsl() || index > switches::raster) return {name};
    return {type(index == switches::raster ? Kind::integer : Kind::bits) + "(" + name + ")"};
  }

  [[nodiscard]] Expression selection(const Expression& condition, const Expression& a,
                                     const Expression& b) const {
    if (is_wgsl())
      return {"select(" + joined({b.at(Rank::sum), a.at(Rank::sum), condition.text}) + ")"};
    return {condition.at(Rank::either) + " ? " + a.at(Rank::sum) + " : " + b.at(Rank::sum),
            Rank::loose};
  }

  [[nodiscard]] std::string built_in(Op op) const {
    // clang-format off
    switch (op) {
      case Op::minimum: return "min";
      case Op::maximum: return "max";
      case Op::clamp: return "clamp";
      case Op::abs: return "abs";
      case Op::sqrt: return "sqrt";
      case Op::inverse_sqrt: return pick("inversesqrt", "rsqrt", "inverseSqrt");
      case Op::exp2: return "exp2";
      case Op::log2: return "log2";
      case Op::log: return "log";
      case Op::pow: return "pow";
      case Op::dot: return "dot";
      case Op::truncate: return type(Kind::integer);
      case Op::widen: return type(Kind::real);
      default: return "gltfmat_detail_table_entry";
    }
    // clang-format on
  }

  ShaderLanguage language_;
};

}  // namespace gltfmat::detail::recording
