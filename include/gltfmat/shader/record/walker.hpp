// From a C++ value to its shader type and its variables.
//
// A struct takes part through its GLTFMAT_MEMBERS, or through an overload of
// `fields(Walker&, const Struct&)` that names the struct and then each of its members.
#pragma once

#include <array>
#include <glm/mat4x4.hpp>

#include "program.hpp"
#include "vectors.hpp"

namespace gltfmat::detail::recording {

template <class Value>
inline char type_tag = 0;

/// The names in a Spelling, less any brackets.
inline std::vector<std::string> split_names(const std::string& list) {
  std::vector<std::string> names(1);
  for (const char c : list) {
    if (c == ',') names.emplace_back();
    if (c != ',' && c != ' ' && c != '(' && c != ')') names.back() += c;
  }
  return names;
}

/// What stands for a value in a shader. A type may overload it.
template <class Value>
const Value& in_shader(const Value& value) {
  return value;  // NOLINT(bugprone-return-const-ref-from-parameter)
}

class Walker;

template <class Struct>
void fields(Walker& field, const Struct& value);

class Walker {
 public:
  std::vector<const Variable*> variables;

  /// What is visited first becomes the fields of `outermost`, unless it has some already.
  explicit Walker(Type& outermost) : open_(outermost.fields.empty() ? &outermost : nullptr) {}

  Walker& named(const char* name) {
    if (open_ != nullptr) {
      open_->name = name;
      open_->comment = comment_on(name);
    }
    return *this;
  }

  /// Those in its GLTFMAT_MEMBERS.
  template <class Struct>
  void members_of(const Struct& value) {
    static const std::vector<std::string> names = split_names(Struct::gltfmat_spelling().parts);
    auto name = names.begin();
    value.gltfmat_members([&](const auto&... members) { ((*this)(*name++, members), ...); });
  }

  /// For a public struct that ends in members which a shader does not have.
  void hide(std::size_t bytes) { hidden_bytes_ = bytes; }

  /// For a public struct whose members are not public.
  void seal() {
    if (open_ == nullptr) return;
    for (Field& field : open_->fields) field.is_public = false;
  }

  template <class Original>
  Walker& operator()(const std::string& name, const Original& original) {
    const auto& value = in_shader(original);
    Type& type = Current<Program>::get()->types[&type_tag<std::decay_t<decltype(value)>>];
    Type* const outer = std::exchange(open_, type.scalars == 0 ? &type : nullptr);
    const std::size_t first = variables.size();
    walk(value);
    const std::size_t bytes = sizeof value - std::exchange(hidden_bytes_, 0);
    if (open_ != nullptr) close(first, bytes);
    open_ = outer;
    if (open_ != nullptr)
      open_->fields.push_back(
          {name, &type, comment_on(open_->name + '.' + name), !open_->comment.empty()});
    return *this;
  }

  template <class Value>
  Walker& operator()(const std::string& name, const Maybe<Value>& maybe) {
    return (*this)("has_" + name, maybe.present())(name, *maybe);
  }

  template <class... Components>
  void vector(const Components&... components) {
    (variables.push_back(&components), ...);
    if (open_ != nullptr) *open_ = {Type::Form::vector, Kind::real, sizeof...(components)};
  }

 private:
  template <class Value>
  void walk(const Value& value) {
    fields(*this, value);
  }
  template <class Value>
  void walk(const Symbol<Value>& x) {
    variables.push_back(&x);
    if (open_ != nullptr) *open_ = {Type::Form::vector, Symbol<Value>::kind};
  }
  void walk(const Vec2<Real>& v) { vector(v.x, v.y); }
  void walk(const Vec3<Real>& v) { vector(v.x, v.y, v.z); }
  void walk(const glm::vec<4, Real>& v) { vector(v.x, v.y, v.z, v.w); }
  void walk(const std::array<Real, 2>& v) { vector(v[0], v[1]); }
  void walk(const std::array<Real, 3>& v) { vector(v[0], v[1], v[2]); }
  void walk(const glm::mat<4, 4, Real>& m) { elements(Type::Form::matrix, m, 4); }
  template <class Element, std::size_t Size>
  void walk(const std::array<Element, Size>& array) {
    elements(Type::Form::array, array.data(), Size);
  }

  template <class Elements>
  void elements(Type::Form form, const Elements& values, int count) {
    for (int i = 0; i < count; ++i) (*this)("", values[i]);
    if (open_ != nullptr) *open_ = {form, Kind::real, count, open_->fields[0].type};
  }

  static std::string comment_on(const std::string& name) {
    const auto& comments = Current<Program>::get()->comments;
    const auto found = comments.find(name);
    return found == comments.end() ? "" : found->second;
  }

  /// In a public struct, the variables from `first` on must fill its memory, in order.
  void close(std::size_t first, std::size_t bytes) {
    open_->scalars = static_cast<int>(variables.size() - first);
    const bool is_whole = (variables.size() - first) * sizeof(Variable) == bytes &&
                          std::is_sorted(variables.begin() + static_cast<std::ptrdiff_t>(first),
                                         variables.end(), std::less_equal<>());
    require(open_->fields.empty() || !open_->fields[0].is_public || is_whole,
            "GLTFMAT_MEMBERS must list every member of " + open_->name + ", in order");
  }

  std::size_t hidden_bytes_ = 0;
  Type* open_;  ///< The type that is being described, if it has not been before.
};

template <class Struct>
void fields(Walker& field, const Struct& value) {
  field.named(Struct::gltfmat_spelling().name).members_of(value);
}

}  // namespace gltfmat::detail::recording
