// Compares a BRDF in GLSL with glTF's. It needs no window, and with Mesa no GPU.
//   g++ -std=c++17 -Iinclude examples/compare/glsl.cpp -lepoxy -o compare_glsl
//   ./compare_glsl examples/compare/brdf.glsl
#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <array>
#include <fstream>
#include <gltfmat/compare.hpp>
#include <iostream>
#include <sstream>

namespace {

bool start_opengl() {
  EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
  if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE) return false;
  eglBindAPI(EGL_OPENGL_API);
  const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5,
                                      EGL_NONE};
  EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
  return context != EGL_NO_CONTEXT &&
         eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE;
}

// A compute shader around the function. If it fails, this prints why and gives 0.
GLuint program_for(const std::string& brdf) {
  const std::array<const char*, 3> parts{"#version 450\n#line 1\n", brdf.c_str(), R"(
    layout(local_size_x = 1) in;
    layout(std430, binding = 0) buffer Answer { vec3 answer; };
    uniform vec3 case_v, case_l;
    void main() { answer = brdf(case_v, case_l); })"};
  const GLuint program = glCreateShaderProgramv(GL_COMPUTE_SHADER, 3, parts.data());
  std::array<char, 4096> log{};
  glGetProgramInfoLog(program, 4096, nullptr, log.data());
  std::cerr << log.data();
  GLint linked = 0;
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  return linked != 0 ? program : 0;
}

gltfmat::ComparisonAnswer run(GLuint program, const gltfmat::ComparisonCase& c) {
  const gltfmat::Material& m = c.material;
  if (c.ask != gltfmat::Ask::f || m.transmission || m.clearcoat || m.sheen || m.anisotropy ||
      m.iridescence || m.diffuse_transmission)
    return std::nullopt;  // the shader lacks these

  const auto number = [&](const char* name, float x) {
    glUniform1f(glGetUniformLocation(program, name), x);
  };
  const auto vector = [&](const char* name, glm::vec3 x) {
    glUniform3f(glGetUniformLocation(program, name), x.x, x.y, x.z);
  };
  const auto surface = gltfmat::resolve<float>(m);
  vector("base_color", surface.base_color);
  number("metallic", surface.metallic);
  number("roughness", surface.roughness);
  number("ior", surface.ior);
  number("specular", surface.specular);
  vector("specular_color", surface.specular_color);
  vector("case_v", c.v);
  vector("case_l", c.l);

  glDispatchCompute(1, 1, 1);
  glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
  glm::vec3 f(0);
  glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof f, &f);
  return f;
}

}  // namespace

int main(int argc, char** argv) {
  std::ostringstream brdf;
  if (argc != 2 || !(brdf << std::ifstream(argv[1]).rdbuf())) {
    std::cerr << "Give the path of one GLSL file, which defines vec3 brdf(vec3 v, vec3 l).\n";
    return 2;
  }
  if (!start_opengl()) {
    std::cerr << "EGL gives no OpenGL 4.5 without a window. Install Mesa's EGL and llvmpipe.\n";
    return 2;
  }
  const GLuint program = program_for(brdf.str());
  if (program == 0) return 2;
  glUseProgram(program);
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
  glBufferData(GL_SHADER_STORAGE_BUFFER, sizeof(glm::vec4), nullptr, GL_STREAM_READ);

  const auto report = gltfmat::compare([&](const auto& c) { return run(program, c); });
  std::cout << to_string(report);
  return report.passed() ? 0 : 1;
}
