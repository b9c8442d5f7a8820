// Chooses the variables that hold values in place: the members of the result, and those of a local
// struct that a branch changes.
#pragma once

#include "copies.hpp"
#include "locals.hpp"

namespace gltfmat::detail::recording {

inline bool is_left_out(const Components& nodes) {
  return std::all_of(nodes.begin(), nodes.end(), [](int node) { return node < 0; });
}

/// Whether the struct that was `copied` has these nodes in this part.
inline bool has(const Components& copied, const Part& part, const Components& nodes) {
  return !copied.empty() && slice(copied, part.first, part.type->scalars) == nodes;
}

// NOLINTBEGIN(misc-no-recursion)
class Places {
 public:
  struct Place {
    std::string path{};      ///< Empty if there is none.
    bool is_preset = false;  ///< For a merge: it has the value from before the branch already.
  };

  /// A struct whose members all change in one branch, and which may then be assigned whole.
  struct Changed {
    const Type* type;
    Components merges;
    std::string path;
    bool is_local;  ///< Otherwise it lies within the result.
  };

  Places(const Program& program, const Function& function, const Dialect& dialect,
         const Schedule& schedule, const Bundles& bundles, Locals& locals)
      : program_(program),
        function_(function),
        dialect_(dialect),
        nodes_(function.graph.nodes),
        schedule_(schedule),
        bundles_(bundles),
        copies_(program, function, dialect),
        locals_(locals) {}

  /// Of a bundle or a call.
  Place& of(const Components& nodes) { return places_[nodes]; }
  [[nodiscard]] const std::vector<Changed>& changed() const { return changed_; }

  void clear() {
    places_.clear();
    changed_.clear();
  }

  /// Puts what is returned straight into `result`, which starts as the struct that was `copied`.
  /// That leaves out what was written for the copy.
  void find_in_result(const Part& result, const Components& copied,
                      const std::function<bool(const Components&)>& is_written) {
    for_each_piece(result, function_.graph.outputs, [&](const Part& part, const Components& nodes) {
      const Components owner = owner_of(*part.type, nodes);
      if (owner.empty() || !of(owner).path.empty() || is_written(owner)) return;
      of(owner) = {part.path, nodes_[owner[0]].op == Op::merge &&
                                  has(copied, part, bundles_.operands(owner, 2))};
    });
    find_changed(result, function_.graph.outputs);
  }

  /// Gives a variable to each struct that changes in a branch, and is passed or named in the C++.
  void find_local_structs() {
    for (const int node : schedule_.order) {
      if (nodes_[node].op != Op::call) continue;
      for (const Part& part : parts_of(program_.callee(nodes_[node]).parameters, "", dialect_))
        hold(*part.type, slice(nodes_[node].operands, part.first, part.type->scalars), part.path);
    }
    for (const Label& label : function_.graph.labels) hold(*label.type, label.values, label.name);
    // NOLINTNEXTLINE(modernize-loop-convert): hold() adds to the list
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      const Changed whole = changed_[i];
      for (const std::size_t operand : {1U, 2U})
        hold(*whole.type, bundles_.operands(whole.merges, operand), locals_.noun(whole.path));
    }
  }

  /// Visits the largest parts of a value that one statement can assign.
  template <class Visit>
  void for_each_piece(const Part& whole, const Components& nodes, const Visit& visit) {
    if (is_left_out(nodes)) return;
    if (whole.type->form == Type::Form::vector || is_whole(*whole.type, nodes))
      return visit(whole, nodes);
    for (const Part& part : parts_of(*whole.type, whole.path, dialect_)) {
      for_each_piece({part.type, whole.first + part.first, part.path},
                     slice(nodes, part.first, part.type->scalars), visit);
    }
  }

  /// The local struct that has these nodes, or null.
  [[nodiscard]] const Changed* holder_of(const Type& type, const Components& nodes) const {
    for (const Changed& whole : changed_) {
      if (whole.is_local && whole.type == &type &&
          std::equal(nodes.begin(), nodes.end(), whole.merges.begin(),
                     [](int node, int held) { return node < 0 || node == held; }))
        return &whole;
    }
    return nullptr;
  }

  /// Whether a struct with these nodes exists without being put together.
  [[nodiscard]] bool is_whole(const Type& type, const Components& nodes) const {
    return copies_.source_of(type, nodes) || holder_of(type, nodes) != nullptr;
  }

 private:
  /// The bundle or the call whose whole value these nodes are, if there is one.
  [[nodiscard]] Components owner_of(const Type& type, const Components& nodes) const {
    if (type.form == Type::Form::vector && nodes_[nodes[0]].op >= Op::merge)
      return bundles_.of(nodes[0]) == nodes ? nodes : Components();
    const std::optional<Step> source = copies_.source_of(type, nodes);
    const bool is_call = source && source->op == Op::result && &copies_.root_of(*source) == &type;
    return is_call ? source->operands : Components();
  }

  /// The branch of which all these nodes are merges, or 0.
  [[nodiscard]] int branch_of(const Components& nodes) const {
    std::set<int> branches;
    for (const int node : nodes) {
      if (node >= 0) branches.insert(nodes_[node].op == Op::merge ? nodes_[node].index() : 0);
    }
    return branches.size() == 1 ? *branches.begin() : 0;
  }

  /// Lists this part of the result, and the structs within it.
  void find_changed(const Part& whole, const Components& nodes) {
    if (whole.type->form != Type::Form::structure) return;
    bool is_in_place = branch_of(nodes) > 0;
    for_each_piece(whole, nodes, [&](const Part& part, const Components& piece) {
      is_in_place = is_in_place && of(piece).path == part.path;
    });
    if (is_in_place) changed_.push_back({whole.type, nodes, whole.path, false});
    for (const Part& part : parts_of(*whole.type, whole.path, dialect_))
      find_changed(part, slice(nodes, part.first, part.type->scalars));
  }

  void hold(const Type& type, Components nodes, const std::string& name) {
    for (int& node : nodes) node = node >= 0 && schedule_.home[node] >= 0 ? node : -1;
    if (type.form != Type::Form::structure || !type.is_declared || branch_of(nodes) == 0) return;
    const std::string token = locals_.add(name == "result" ? snake_case(type.name) : name);
    std::map<Components, std::string> places;
    bool is_free = true;
    for_each_piece({&type, 0, token}, nodes, [&](const Part& part, const Components& piece) {
      is_free = is_free && piece[0] >= 0 && bundles_.of(piece[0]) == piece &&
                of(piece).path.empty() && places.emplace(piece, part.path).second;
    });
    if (!is_free || places.size() < 2) return;
    for (const auto& [piece, path] : places) places_[piece] = {path};
    changed_.push_back({&type, nodes, token, true});
  }

  const Program& program_;
  const Function& function_;
  const Dialect& dialect_;
  const List<Step>& nodes_;
  const Schedule& schedule_;
  const Bundles& bundles_;
  Copies copies_;
  Locals& locals_;
  std::map<Components, Place> places_;
  std::vector<Changed> changed_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace gltfmat::detail::recording
