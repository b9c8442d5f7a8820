// gltfmat convert, on files that are made here.
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#include <stb_image.h>
#include <stb_image_write.h>

#include <gltfmat/io/text/encodings.hpp>
#include <gltfmat/material/resolve.hpp>
#include <random>

#include "common/reader.hpp"
#include "gltfmat/convert/converter.hpp"
#include "gltfmat/convert/pixels.hpp"
#include "gltfmat/convert/source.hpp"
#include "gltfmat/convert/uri.hpp"
#include "support/check.hpp"
#include "support/files.hpp"

namespace {

namespace fs = std::filesystem;
using nlohmann::json;
using namespace std::string_literals;

constexpr const char* gloss = "KHR_materials_pbrSpecularGlossiness";

void append(void* to, void* bytes, int size) {
  static_cast<std::string*>(to)->append(static_cast<char*>(bytes), static_cast<std::size_t>(size));
}

/// Noise, 16 pixels a side.
std::string noise(int channels, bool as_jpeg = false) {
  std::mt19937 random(1);
  std::vector<unsigned char> pixels(1024);
  for (unsigned char& value : pixels) value = static_cast<unsigned char>(random());
  std::string file;
  REQUIRE((as_jpeg ? stbi_write_jpg_to_func(append, &file, 16, 16, channels, pixels.data(), 90)
                   : stbi_write_png_to_func(append, &file, 16, 16, channels, pixels.data(), 0)));
  return file;
}

/// The nearest texel of a PNG that repeats.
glm::vec4 texel_of(std::string_view png, glm::vec2 uv) {
  int width = 0;
  int height = 0;
  stbi_uc* const pixels =
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(png.data()),
                            static_cast<int>(png.size()), &width, &height, nullptr, 4);
  REQUIRE(pixels != nullptr);
  const glm::ivec2 at =
      glm::ivec2(glm::fract(uv) * glm::vec2(width, height)) % glm::ivec2(width, height);
  const stbi_uc* const p = pixels + std::ptrdiff_t{4} * (at.y * width + at.x);
  const glm::vec4 texel(p[0], p[1], p[2], p[3]);
  stbi_image_free(pixels);
  return texel / 255.0F;
}

/// A .gltf or .glb on disk, and a sampler of its textures.
struct File {
  std::string bytes;
  json root;
  mutable converter::Source source;
  glm::vec2 point{};

  explicit File(const fs::path& path) : bytes(contents(path)), source(path, bytes) {
    const bool is_glb = bytes.substr(0, 4) == "glTF";
    root = json::parse(
        is_glb ? bytes.substr(20, gltfmat::detail::read_unsigned(bytes.substr(12, 4))) : bytes);
  }
  std::string_view image(std::size_t i) const { return source.image(root, i); }
  std::string_view buffer(std::size_t i) const { return source.buffer(root, i); }
  glm::vec2 uv(int set) const { return point + 0.3F * static_cast<float>(set); }
  glm::vec4 texel(const gltfmat::TextureLookup& lookup) const {
    const auto texture = static_cast<std::size_t>(lookup.texture.index);
    return texel_of(image(root["textures"][texture]["source"].get<std::size_t>()), lookup.uv);
  }
};

json glossy(int texture, double factor) {
  const json reference{
      {"index", texture},
      {"texCoord", 1},
      {"extensions", {{"KHR_texture_transform", {{"rotation", 0.4}, {"scale", {2, 3}}}}}}};
  return {{"extensions",
           {{gloss, {{"glossinessFactor", factor}, {"specularGlossinessTexture", reference}}}}}};
}

/// A new folder with `in/` and `out/`, and a model to put in the first.
struct Folder {
  fs::path path = fs::temp_directory_path() / ("gltfmat-" + std::to_string(std::random_device()()));
  json model = json::parse(R"({"asset": {"version": "2.0"},
    "extensionsUsed": ["KHR_materials_pbrSpecularGlossiness", "KHR_texture_transform", "EXT_own"],
    "extensionsRequired": ["KHR_materials_pbrSpecularGlossiness"],
    "extensions": {"EXT_own": {"lights": [{"uri": "lamp.ies"}, {"uri": "no file"}]}},
    "extras": {"uri": "lamp.ies", "n": [18446744073709551615, -9007199254740993, 0.1, 1e-300]},
    "buffers": [{"uri": "a.bin", "byteLength": 5}, {"uri": "b%25.bin", "byteLength": 3},
                {"byteLength": 9}],
    "bufferViews": [{"buffer": 0, "byteLength": 5}],
    "images": [{"uri": "my%20maps/gl%C3%A4nz.png"}], "samplers": [{}, {"wrapS": 33648}],
    "textures": [{"source": 0, "sampler": 1}, {"source": 0}]})");
  converter::Result result;

  Folder() {
    fs::create_directories(path / "out");
    put("in/a.bin", "12345");
    put("in/b%.bin", "678");
    put("in/lamp.ies", "lamp");
    put("in/my%20maps/gl%C3%A4nz.png", noise(4));
    model["materials"] = {glossy(0, 0.7)};
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }

  void put(const std::string& uri, const std::string& bytes) const {
    const fs::path file = converter::file_of(uri, path);
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
  }
  /// Gives the diagnostics.
  std::string run(const std::string& from, const std::string& to, bool strict = false) {
    result = converter::convert((path / from).string(), (path / to).string(), strict);
    return lines(result.diagnostics);
  }
  std::string run_model(const std::string& to, bool strict = false) {
    put("in/m.gltf", model.dump());
    return run("in/m.gltf", to, strict);
  }
};

}  // namespace

TEST_CASE_METHOD(Folder, "The surface and all else come through each container") {
  model["materials"] = {glossy(0, 0.7), glossy(0, 0.7), glossy(1, 0.7), glossy(0, 1), glossy(0, 0)};
  model["materials"][3]["extensions"]["KHR_materials_volume"] = {{"thicknessFactor", 1}};
  run_model("out/a.GLB");
  CHECK(result.materials.at(0) ==
        "Material 0: upgraded from specular-glossiness, with a new roughness texture");
  CHECK(result.materials.at(4) == "Material 4: upgraded from specular-glossiness");
  run("in/m.gltf", "out/b.glTF");
  run("out/a.GLB", "c d.gltf");
  run("c d.gltf", "out/e.glb");

  File before(path / "in/m.gltf");
  const auto old_materials = tracer::parse(before.bytes).materials;
  for (const char* const name : {"out/a.GLB", "out/b.glTF", "c d.gltf", "out/e.glb"}) {
    INFO(name);
    File after(path / name);
    const json& root = after.root;
    CHECK_FALSE(mentions(root.dump(), gloss));
    CHECK(root["extensionsRequired"] == json{"KHR_materials_ior", "KHR_materials_specular"});
    CHECK(root["extras"].dump() == model["extras"].dump());
    CHECK(after.buffer(0).substr(0, 5) == "12345");
    CHECK(after.buffer(1) == "678");
    CHECK(root["buffers"][2] == model["buffers"][2]);
    CHECK(after.image(0) == noise(4));
    for (const json& view : root["bufferViews"]) CHECK(view.value("byteOffset", 0) % 4 == 0);
    const json& lights = root["extensions"]["EXT_own"]["lights"];
    CHECK(contents(after.source.folder() / lights[0]["uri"].get<std::string>()) == "lamp");
    CHECK(lights[1]["uri"] == "no file");
    CHECK(root["images"].size() == 3);
    CHECK(root["textures"] == json::parse(R"([{"source": 0, "sampler": 1}, {"source": 0},
        {"source": 1, "sampler": 1}, {"source": 1}, {"source": 2, "sampler": 1}])"));

    const auto materials = tracer::parse(after.bytes).materials;
    std::mt19937 random(2);
    std::uniform_real_distribution<float> any(-2, 2);
    for (std::size_t i = 0; i < 200; ++i) {
      before.point = after.point = {any(random), any(random)};
      const auto was = gltfmat::resolve<double>(old_materials[i % 5], before);
      const auto is = gltfmat::resolve<double>(materials.at(i % 5), after);
      CHECK(gap(was.roughness, is.roughness) < 0.501 / 255);
      CHECK(is.metallic == 0);
      // On the volume, the colour is divided by the F0 of an IOR of 1.5.
      CHECK(gap(was.specular_color, is.specular_color * (i % 5 == 3 ? 0.04 : 1)) < 1e-6);
    }
  }
  CHECK(File(path / "out/b.glTF").root["images"][0]["uri"] == "../in/my%20maps/gl%C3%A4nz.png");
  CHECK(File(path / "c d.gltf").root["buffers"][0]["uri"] == "c%20d.bin");
  CHECK(contents(path / "out/e.glb") == contents(path / "out/a.GLB"));
  CHECK(run("out/b.glTF", "out/f.gltf").find("UPGRADED") == std::string::npos);
  CHECK(contents(path / "out/f.gltf") == contents(path / "out/b.glTF"));
  CHECK(result.materials.at(0) == "Material 0: unchanged");
}

TEST_CASE("Roughness comes from the alpha of any PNG or JPEG") {
  const auto green = [](const std::string& image, float u) {
    return std::lround(255 * texel_of(converter::roughness_png(image, 0.8), {u, 0}).g);
  };
  for (const std::string& opaque : {noise(1), noise(3), noise(3, true)})
    CHECK(green(opaque, 0.5F) == 51);
  CHECK(green(noise(2), 0.5F) == std::lround(255 - 204 * texel_of(noise(2), {0.5F, 0}).a));
  // Two pixels of 16-bit grey and alpha, in one stored block. stb reads no checksum.
  const std::string deep =
      "\x89PNG\r\n\x1A\n\0\0\0\x0DIHDR\0\0\0\2\0\0\0\1\x10\4\0\0\0----"
      "\0\0\0\x14IDAT\x78\1\1\x09\0\xF6\xFF"
      "\0gg\0\xFFgg\x80\0--------\0\0\0\0IEND----"s;
  CHECK(green(deep, 0.25F) == 254);  // 255 - 204 * 255 / 65535, where the high byte gives 255
  CHECK(green(deep, 0.75F) == 153);
}

TEST_CASE_METHOD(Folder, "A material that cannot be converted is kept, and fails a strict run") {
  std::string wide = noise(4);
  wide.replace(16, 4, "\0\0\x40\1"s);
  put("in/wide.png", wide);
  put("in/cut.png", noise(4).substr(0, 100));
  put("in/a.ktx2", "\xABKTX 20\xBB");
  const json good = model;
  const auto check_kept = [&](const char* why) {
    for (const char* const output : {"out/m.gltf", "out/m.glb"}) {
      const std::string said = run_model(output, true);
      INFO(said);
      CHECK(mentions(said, why));
      CHECK(mentions(said, "warning NOT_UPGRADED at /materials/0"));
      CHECK(fs::is_empty(path / "out"));
      run_model(output);
      CHECK(result.materials.at(0) == "Material 0: kept as specular-glossiness");
      const json root = File(path / output).root;
      for (const char* const key : {"materials", "textures", "extensionsRequired"})
        CHECK(root[key] == model[key]);
      CHECK(fs::remove(path / output));
    }
    model = good;
  };
  for (const auto& [uri, why] : {std::pair{"wide.png", "16385 by 16"},
                                 {"cut.png", "damaged"},
                                 {"a.ktx2", "image/ktx2"},
                                 {"none.png", "missing"},
                                 {"my%20maps", "no plain file"},
                                 {"made-up:a.png", "never fetched"},
                                 {"/made-up/a.png", "never fetched"},
                                 {"data:image/png;base64,?", "damaged"}}) {
    model["images"][0]["uri"] = uri;
    check_kept(why);
  }
  model["images"][0] = {{"bufferView", 0}};
  model["bufferViews"][0]["byteOffset"] = 1;
  check_kept("does not lie in a buffer");
  model["textures"][0] = {{"extensions", {{"KHR_texture_basisu", {{"source", 0}}}}}};
  check_kept("no PNG or JPEG source");
  model["materials"][0]["extensions"]["KHR_materials_unlit"] = json::object();
  check_kept("unlit");
  model["animations"][0]["channels"][0]["target"]["extensions"]["KHR_animation_pointer"]
       ["pointer"] = "/materials/0/extensions/"s + gloss + "/glossinessFactor";
  check_kept("An animation points into");
}

TEST_CASE_METHOD(Folder, "No file is written over but the output") {
  model["images"].push_back({{"uri", "used.glb"}});
  model["images"].push_back({{"uri", "../out/m-roughness-2.png"}});  // which is missing
  put("in/used.glb", "used");
  put("out/m-roughness.png", "mine");
  CHECK_THROWS(run_model("in/m.gltf"));
  CHECK_THROWS(run_model("out/../in/used.glb"));
  CHECK(contents(path / "in/m.gltf") == model.dump());
  CHECK(contents(path / "in/used.glb") == "used");
  for (const std::size_t new_files : {2U, 1U}) {
    CHECK(mentions(run_model("out/m.gltf"), "FILE_MISSING at /images/2"));
    CHECK(result.files.size() == new_files);
    CHECK(File(path / "out/m.gltf").root["images"][3]["uri"] == "m-roughness-3.png");
  }
  CHECK(contents(path / "out/m-roughness.png") == "mine");
}

#ifdef __linux__
TEST_CASE_METHOD(Folder, "A write that fails takes its new files away") {
  // The first image's name has the 255 bytes that a name may have, and the second's has one more.
  model["materials"].push_back(glossy(0, 1));
  CHECK_THROWS(run_model("out/" + std::string(241, 'n') + ".gltf"));
  CHECK(fs::is_empty(path / "out"));
}
#endif

TEST_CASE_METHOD(Folder, "Data URIs are read, and a file that has them stays in one piece") {
  // RFC 4648, section 10.
  for (const auto& [text, digits] :
       {std::pair{"", ""}, {"f", "Zg=="}, {"fo", "Zm8="}, {"foobar", "Zm9vYmFy"}}) {
    CHECK(converter::data_uri("a/b", text) == "data:a/b;base64,"s + digits);
    CHECK(converter::decode_data_uri("DATA:;BASE64,"s + digits).value() == text);
  }
  CHECK(converter::decode_data_uri("data:,a%00%").value() == "a\0%"s);
  model["images"][0]["uri"] = converter::data_uri("image/png", noise(4));
  model["buffers"][0]["uri"] = "data:application/octet-stream;base64,MTIzNDU=";
  run_model("out/m.gltf", true);
  CHECK(result.files.size() == 1);
  CHECK(File(path / "out/m.gltf").root["images"][0] == model["images"][0]);
  run_model("out/m.glb", true);
  CHECK_FALSE(mentions(contents(path / "out/m.glb"), "data:"));
  CHECK(File(path / "out/m.glb").buffer(0).substr(0, 5) == "12345");
}

TEST_CASE_METHOD(Folder, "A GLB takes in its images, whatever its first buffer is") {
  model.erase("bufferViews");
  model["buffers"] = {{{"byteLength", 9}}};  // as EXT_meshopt_compression allows
  run_model("out/a.glb", true);
  model.erase("buffers");
  run_model("out/b.glb", true);
  fs::remove_all(path / "in");
  CHECK(File(path / "out/a.glb").root["buffers"] == json{{{"byteLength", 9}}});
  for (const char* const name : {"out/a.glb", "out/b.glb"})
    CHECK(File(path / name).image(0) == noise(4));
}

TEST_CASE_METHOD(Folder, "A GLB's chunks are kept, and a damaged file is repaired or refused") {
  const std::string text = R"({"asset":{"version":"2.0"},"buffers":[{"byteLength":3}]})";
  const std::string chunks = little_endian(4) + "BIN\0abc\0"s + little_endian(4) + "OWN!1234";
  put("in/a.glb", glb(text, chunks.size()) + chunks);
  CHECK(run("in/a.glb", "out/a.glb").empty());
  CHECK(contents(path / "out/a.glb") == contents(path / "in/a.glb"));
  CHECK(mentions(run("in/a.glb", "out/a.gltf"), "CHUNK_DROPPED"));
  CHECK(contents(path / "out/a.bin") == "abc");

  put("in/comma.gltf", R"({"asset":{"version":"2.0"},"nodes":[{"name":"n"},],})");
  CHECK(mentions(run("in/comma.gltf", "out/comma.gltf"), "INVALID_JSON"));
  CHECK(File(path / "out/comma.gltf").root["nodes"] == json{{{"name", "n"}}});

  put("in/cut.glb", glb(text, 10) + chunks.substr(0, 10));
  CHECK_THROWS(run("in/cut.glb", "out/none.glb"));
  put("in/a.bin", "1234");
  CHECK_THROWS(run_model("out/none.glb"));
  model["images"] = 1;
  CHECK_THROWS(run_model("out/none.glb"));
  CHECK_FALSE(fs::exists(path / "out/none.glb"));

  const std::string mebibyte(1U << 20U, 'x');
  CHECK_THROWS(converter::glb_file("{}", std::vector<std::string_view>(4096, mebibyte), {}));
}
