// Prints the operation counts and sizes in docs/performance.md. It fails if an opaque material pays
// for what it does not use.
#include <gltfmat/shader.hpp>
#include <gltfmat/shading.hpp>
#include <iostream>

namespace {

using namespace gltfmat;
using namespace gltfmat::detail::recording;

using Numbers = List<double>;

Numbers operator+(Numbers a, const Numbers& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Run run(const Program& program, const char* name, const Numbers& inputs) {
  const Function& function = *program.functions[program.find(name)];
  require(inputs.size() == function.inputs.size(), std::string("wrong arguments for ") + name);
  return interpret(program, function, inputs);
}

Numbers numbers_of(const Material& material) {
  const CompiledMaterial compiled = compile(material);
  Numbers numbers;
  for (const float x :
       detail::from_bytes<std::array<float, detail::factor_count>>(compiled.factors))
    numbers.add(x);
  numbers = numbers +
            Numbers{static_cast<double>(compiled.features), static_cast<double>(compiled.slots)};
  numbers.resize(sizeof compiled / sizeof(float));  // gltfmat_resolve() reads no more
  return numbers;
}

/// resolve, shading_point, evaluate, environment_lobes and sample, for a light that reflects.
List<int> costs(const Program& program, const Material& material) {
  const Numbers up{0, 0, 1};
  const Run surface =
      run(program, "resolve",
          numbers_of(material) + run(program, "no_texels", {}).outputs + Numbers{1, 1, 1, 1, 1});
  const Run point = run(program, "shading_point",
                        surface.outputs + Numbers{1, 0, 0, 0, 1, 0} + up + up +
                            Numbers{0.6, 0, 0.8} + run(program, "default_context", {}).outputs);
  List<int> counts{surface.operations, point.operations,
                   run(program, "evaluate", point.outputs + Numbers{0, 0.6, 0.8}).operations,
                   run(program, "environment_lobes", point.outputs).operations};
  if (program.find("sample") >= 0)
    counts.add(run(program, "sample", point.outputs + Numbers{0.3, 0.4, 0.99}).operations);
  return counts;
}

/// The BSDF's value alone, from an opaque Surface and two directions in its frame, with no calls.
template <class Model>
int bare_value_cost() {
  const Program program = recorded([] {
    const auto value = [](const Surface<Real>& s, const Vector& v, const Vector& l) {
      using Opaque = detail::Bare<Real, Model, detail::Scope::opaque>;
      return detail::PreparedLobes<Real, Opaque>(s, {}).evaluate(v, l);
    };
    Current<Program>::get()->flat = true;
    define("surface", "public", {}, [] { return Surface<Real>{}; });
    define("value", "public", {"surface", "v", "l"}, value, Surface<Real>(), Vector(), Vector());
  });
  return run(program, "value",
             run(program, "surface", {}).outputs + Numbers{0.6, 0, 0.8, 0, 0.6, 0.8})
      .operations;
}

struct Row {
  const char* shader;
  const char* material_name;
  std::optional<ShaderFeatures> features;
  Material material;
};

std::vector<Row> rows() {
  Material opaque;
  opaque.pbr_metallic_roughness = {{1, 1, 1, 1}, {}, 0.5, 0.5};
  opaque.pbr_metallic_roughness.base_color_texture.emplace();
  opaque.pbr_metallic_roughness.metallic_roughness_texture.emplace();
  opaque.normal_texture.emplace();
  Material glass = opaque;
  glass.transmission = Transmission{0.5};
  glass.volume = Volume{1};
  Material layered = glass;
  layered.anisotropy = Anisotropy{0.5};
  layered.clearcoat = Clearcoat{1, {}, 0.5};
  layered.diffuse_transmission = DiffuseTransmission{0.5};
  layered.iridescence = Iridescence{1};
  layered.sheen = Sheen{{1, 1, 1}, {}, 0.5};
  return {{"Opaque only", "Opaque", ShaderFeatures(), opaque},
          {"Full", "Opaque", {}, opaque},
          {"Full", "Rough glass", {}, glass},
          {"Full", "Every layer", {}, layered}};
}

/// False if the full shader costs an opaque material more than 1.5 times what the opaque one does.
bool print_table(BsdfModel model, bool sampling) {
  std::cout << '\n'
            << (model == BsdfModel::spec ? "Spec" : "Physical") << (sampling ? "" : ", no sampling")
            << "\n| Shader | Material | resolve | shading_point | evaluate | environment_lobes | "
               "sample | KB |\n";
  List<List<int>> table;
  for (const Row& row : rows()) {
    const ShaderOptions options{ShaderLanguage::glsl, model, row.features, sampling};
    std::cout << "| " << row.shader << " | " << row.material_name;
    for (const int count :
         table[table.add(costs(recorded([&] { define_library(options); }), row.material))])
      std::cout << " | " << count;
    std::cout << (sampling ? " | " : " | | ") << (shader_source(options).size() + 500) / 1000
              << " |\n";
  }
  return std::equal(table[0].begin(), table[0].end(), table[1].begin(),
                    [](int own, int full) { return full <= own * 1.5; });
}

}  // namespace

int main() {
  const int value = bare_value_cost<detail::SpecModel>();
  std::cout << "The opaque BSDF's value alone: " << value << " operations in the spec model, "
            << bare_value_cost<detail::PhysicalModel>() << " in the physical\n";
  bool cheap = value <= 100;
  for (const BsdfModel model : {BsdfModel::spec, BsdfModel::physical}) {
    for (const bool sampling : {false, true}) cheap = print_table(model, sampling) && cheap;
  }
  if (!cheap) std::cerr << "An opaque material costs too much\n";
  return cheap ? 0 : 1;
}
