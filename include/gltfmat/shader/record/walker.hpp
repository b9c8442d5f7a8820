// From a C++ value to its shader type and its variables.
//
// A struct takes part through an overload of `fields(Walker&, const Struct&)`, which names the
// struct and then each of its members.
#pragma once

#include <array>
#include <glm/mat4x4.hpp>

#include "program.hpp"
#include "vectors.hpp"

namespace gltfmat::detail::recording {

template <class Value>
inline char type_tag = 0;

class Walker {
 public:
  std::vector<const Variable*> variables;

  /// What is visited first becomes the fields of `outermost`, unless it has some already.
  explicit Walker(Type& outermost) : open_(outermost.fields.empty() ? &outermost : nullptr) {}

  /// With a comment the struct is public.
  Walker& named(const char* name, const char* comment = "") {
    if (open_ != nullptr && prefix_.empty()) {
      open_->name = name;
      open_->comment = comment;
    }
    return *this;
  }

  /// For a public struct whose members are not public.
  void seal() {
    if (open_ == nullptr) return;
    for (Field& field : open_->fields) field.is_public = false;
  }

  template <class Value>
  Walker& operator()(const std::string& name, const Value& value, const char* comment = "") {
    Type& type = Current<Program>::get()->types[&type_tag<Value>];
    Type* const outer = std::exchange(open_, type.scalars == 0 ? &type : nullptr);
    const std::size_t first = variables.size();
    const std::string prefix = std::exchange(prefix_, "");
    walk(value);
    prefix_ = prefix;
    if (open_ != nullptr) {
      type.scalars = static_cast<int>(variables.size() - first);
      require(type.fields.empty() || !type.fields[0].is_public || is_whole(value, first),
              "fields() must list every member of " + type.name + ", in order");
    }
    open_ = outer;
    if (open_ != nullptr)
      open_->fields.push_back({prefix + name, &type, comment, !open_->comment.empty()});
    return *this;
  }

  /// Lists a struct's members as those of the struct around it, since WebGL limits their nesting.
  template <class Value>
  Walker& spliced(const std::string& name, const Value& value) {
    const std::string outer = std::exchange(prefix_, prefix_ + name + '_');
    walk(value);
    prefix_ = outer;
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

  /// Whether the variables from `first` on are all that `value` holds, in the order of its memory.
  template <class Value>
  [[nodiscard]] bool is_whole(const Value& /*value*/, std::size_t first) const {
    return (variables.size() - first) * sizeof(Variable) == sizeof(Value) &&
           std::is_sorted(variables.begin() + static_cast<std::ptrdiff_t>(first), variables.end(),
                          std::less_equal<>());
  }

  Type* open_;  ///< The type that is being described, if it has not been before.
  std::string prefix_;
};

}  // namespace gltfmat::detail::recording
