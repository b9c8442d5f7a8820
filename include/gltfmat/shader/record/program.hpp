// The structs and functions of a shader library, whatever its language.
#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "tape.hpp"

namespace gltfmat::detail::recording {

/// A struct's member, a parameter, or what a function returns.
struct Field {
  std::string name;
  Type* type = nullptr;
  std::string comment{};
  bool is_public = false;  ///< Users read or write it, so it is never left out.
  bool live = false;
  std::optional<std::vector<double>> constant{};  ///< Its components, if it never holds any others.
};

/// A member as it is printed. It may be a field of a struct within, which is then never declared.
struct Member {
  std::string name;
  const Type* type;
  int first;  ///< Its first scalar, among those of the whole.
  bool live;
  std::string comment;
};

struct Type {
  enum class Form { vector, matrix, array, structure };

  Form form = Form::structure;
  Kind kind = Kind::real;
  int length = 1;  ///< Of a vector, which may be 1; or of a matrix or an array, in `element`s.
  Type* element = nullptr;
  int scalars = 0;

  std::string name{};
  std::string comment{};  ///< Only what is public has one.
  std::deque<Field> fields{};
  std::vector<Member> members{};  ///< From lay_out(), as is the next.
  bool is_declared = false;       ///< Otherwise it is spliced into the structs around it.
};

/// One scalar within a function's parameters or result.
struct Leaf {
  std::vector<Field*> path;  ///< From the outermost in.
  Kind kind;
  int component;
  int width;  ///< Of its vector.

  [[nodiscard]] bool is_live() const {
    return std::all_of(path.begin(), path.end(), [](const Field* field) { return field->live; });
  }
};

// NOLINTNEXTLINE(misc-no-recursion)
inline void list_leaves(Type& type, std::vector<Field*>& path, List<Leaf>& leaves) {
  for (int i = 0; type.form != Type::Form::structure && i < type.length; ++i) {
    if (type.form == Type::Form::vector) {
      leaves.add({path, type.kind, i, type.length});
    } else {
      list_leaves(*type.element, path, leaves);
    }
  }
  for (Field& field : type.fields) {
    path.push_back(&field);
    list_leaves(*field.type, path, leaves);
    path.pop_back();
  }
}

inline List<Leaf> leaves_of(Type& type) {
  List<Leaf> leaves;
  std::vector<Field*> path;
  list_leaves(type, path, leaves);
  return leaves;
}

/// A function's values, each worked out once, from values that come before it.
struct Graph {
  List<Step> nodes;
  std::vector<int> outputs;  ///< -1, here and among a call's operands, is a field that is left out.
  int branch_count = 1;      ///< Branch 0 is the function's body.
  std::vector<Label> labels;
};

/// A C++ value of the type that a function returns, of which each call makes a copy.
struct Prototype {
  virtual ~Prototype() = default;
};

struct Function {
  std::string name;
  std::string comment;   ///< Only what is public has one.
  std::string origin{};  ///< Of any other: the C++ that it comes from.
  Type parameters{};
  Type returned{};  ///< Of one field.
  List<Leaf> inputs{};
  List<Leaf> outputs{};
  Tape tape{};
  Graph graph{};
  std::unique_ptr<Prototype> prototype{};
  /// If not 0, a call runs it this many times. The first parameter counts up, and the second takes
  /// the result so far.
  int terms = 0;
  /// Its third parameter, an int that is never negative, hides the count from drivers that would
  /// unroll the loop.
  bool hides_count = false;
  bool is_one_term_if_raster = false;  ///< GLTFMAT_RASTER ends that loop early.
};

struct Program {
  std::map<const char*, Type> types;          ///< By the address of a tag for each C++ type.
  List<std::unique_ptr<Function>> functions;  ///< Each after those that it calls.
  std::vector<std::uint32_t> tables;
  std::map<std::string, std::string> comments{};  ///< By "Struct" and by "Struct.member".
  std::string entering{};    ///< The C++ function whose own body is about to be recorded.
  bool inlines_all = false;  ///< Whether the function that is being recorded is to call no other.

  [[nodiscard]] Function& callee(const Step& call) const { return *functions[call.index()]; }

  /// -1 if there is none of that name.
  [[nodiscard]] int find(const std::string& name) const {
    int i = functions.count() - 1;
    while (i >= 0 && functions[i]->name != name) --i;
    return i;
  }
};

/// The Leaf that an `input` or a `result` of `function` reads, or null for any other node.
inline const Leaf* leaf_read(const Program& program, const Function& function,
                             const List<Step>& nodes, const Step& node) {
  if (node.op == Op::input) return &function.inputs[node.index()];
  if (node.op != Op::result) return nullptr;
  return &program.callee(nodes[node.operands[0]]).outputs[node.index()];
}

}  // namespace gltfmat::detail::recording
