// A program's own from_json and to_json for our structs go on building, and are the ones called.
#include <gltfmat/gltfmat.hpp>

namespace gltfmat {

void from_json(const nlohmann::json& /*json*/, Ior& ior) { ior.ior = 7; }
void to_json(nlohmann::json& json, const Ior& /*ior*/) { json = 7; }

template <class Json>
void from_json(const Json& /*json*/, Volume& volume) {
  volume.thickness_factor = 7;
}
template <class Json>
void to_json(Json& json, const Volume& /*volume*/) {
  json = 7;
}

template <class Json, class Own, std::enable_if_t<std::is_same_v<Own, Sheen>, int> = 0>
void from_json(const Json& /*json*/, Own& sheen) {
  sheen.sheen_roughness_factor = 7;
}
template <class Json, class Own, std::enable_if_t<std::is_same_v<Own, Sheen>, int> = 0>
void to_json(Json& json, const Own& /*sheen*/) {
  json = 7;
}

}  // namespace gltfmat

template <>
struct nlohmann::adl_serializer<gltfmat::Dispersion> {
  static gltfmat::Dispersion from_json(const json& /*json*/) { return {7}; }
  static void to_json(json& to, const gltfmat::Dispersion& /*dispersion*/) { to = 7; }
};

int main() {
  using namespace gltfmat;
  using nlohmann::json;
  const bool reads = json().get<Ior>().ior == 7 && nlohmann::ordered_json().get<Ior>().ior == 7 &&
                     json().get<Volume>().thickness_factor == 7 &&
                     json().get<Sheen>().sheen_roughness_factor == 7 &&
                     json().get<Dispersion>().dispersion == 7;
  const bool writes = json{Ior(), Volume(), Sheen(), Dispersion()} == json{7, 7, 7, 7};
  return reads && writes && parse_extension<Ior>(json::object()).value.ior == 1.5 ? 0 : 1;
}
