// Which C++ constructors stay functions in a shader, in the manner of helpers.hpp.
#pragma once

#include "helpers.hpp"

namespace gltfmat::detail::recording {

template <class Value, class... Arguments>
Value call_constructor(const std::string& name, const Names& names, const Arguments&... arguments) {
  return call(
      "make_" + name, names, [](const auto&... a) { return Value(a...); }, arguments...);
}

inline Boundary<Real> make(Identity<Boundary<Real>> /*type*/, const Surface<Real>& s,
                           const Context<Real>& context, double max_eta) {
  const auto body = [max_eta](const auto&... a) { return Boundary<Real>(a..., max_eta); };
  return call("make_boundary", {"surface", "context"}, body, s, context);
}

template <class... Arguments>
Film<Real> make(Identity<Film<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<Film<Real>>("film", {"surface", "context", "base_f0"}, a...);
}

template <class M, Scope S, class... Arguments>
Base<Real, M, S> make(Identity<Base<Real, M, S>> /*type*/, const Arguments&... a) {
  return call_constructor<Base<Real, M, S>>(
      "base", {"surface", "context", "boundary", "anisotropy_direction"}, a...);
}

template <class M, Scope S, class... Arguments>
BaseView<Real, M, S> make(Identity<BaseView<Real, M, S>> /*type*/, const Arguments&... a) {
  return call_constructor<BaseView<Real, M, S>>("base_view", {"base", "viewer"}, a...);
}

template <class Broad>
SheenLayer<Real> make(Identity<SheenLayer<Real>> /*type*/, const Surface<Real>& s,
                      const Context<Real>& context, const Broad& base) {
  const auto body = [&](const auto&... a) { return SheenLayer<Real>(a..., base); };
  return call("make_sheen", {"surface", "context"}, body, s, context);
}

template <class... Arguments>
SheenView<Real> make(Identity<SheenView<Real>> /*type*/, const Arguments&... a) {
  return call_constructor<SheenView<Real>>("sheen_view", {"sheen", "viewer"}, a...);
}

template <class M>
ClearcoatView<Real> make(Identity<ClearcoatView<Real>> /*type*/, const ClearcoatLayer<Real>& coat,
                         const Frame<Real>& frame, const Vector& viewer, Identity<M> model) {
  const auto body = [model](const auto&... a) { return ClearcoatView<Real>(a..., model); };
  return call("make_clearcoat_view", {"coat", "frame", "viewer"}, body, coat, frame, viewer);
}

template <class M, class... Arguments>
Stack<Real, M> make(Identity<Stack<Real, M>> /*type*/, const Arguments&... a) {
  return call_constructor<Stack<Real, M>>("stack", {"surface", "context", "anisotropy_direction"},
                                          a...);
}

}  // namespace gltfmat::detail::recording
