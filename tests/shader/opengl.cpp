#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <gltfmat/shader/tables.hpp>
#include <stdexcept>

#include "runner.hpp"

namespace {

void expect(bool condition, const std::string& failure) {
  if (!condition) throw std::runtime_error(failure);
}

/// A current context, with whose end all of its objects go.
class Context {
 public:
  Context(EGLenum api, EGLint major, EGLint minor) {
    // LLVM's optimiser, which llvmpipe runs, would double the time of these tests.
    setenv("GALLIVM_PERF", "nopt", 0);
    expect(eglInitialize(display_, nullptr, nullptr) == EGL_TRUE && eglBindAPI(api) == EGL_TRUE,
           "EGL has no surfaceless display: install Mesa's EGL and llvmpipe");
    const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION,
                                        minor, EGL_NONE};
    context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
    expect(
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE &&
            context_ != EGL_NO_CONTEXT,
        "EGL gives no context of version " + std::to_string(major) + '.' + std::to_string(minor));
  }
  ~Context() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_);
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

 private:
  EGLDisplay display_ = eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
  EGLContext context_ = EGL_NO_CONTEXT;
};

GLuint compiled(GLenum stage, const std::string& source) {
  const GLuint shader = glCreateShader(stage);
  const char* const text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  std::string log(4096, '\0');
  GLint good = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &good);
  glGetShaderInfoLog(shader, 4096, nullptr, log.data());
  expect(good != 0, log);
  return shader;
}

GLuint use_program(const std::vector<std::pair<GLenum, std::string>>& stages) {
  const GLuint program = glCreateProgram();
  for (const auto& [stage, source] : stages) glAttachShader(program, compiled(stage, source));
  std::string log(4096, '\0');
  GLint good = 0;
  glLinkProgram(program);
  glGetProgramiv(program, GL_LINK_STATUS, &good);
  glGetProgramInfoLog(program, 4096, nullptr, log.data());
  expect(good != 0, log);
  glUseProgram(program);
  return program;
}

template <class Value>
void bind_buffer(GLenum target, GLuint binding, const std::vector<Value>& values) {
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBufferBase(target, binding, buffer);
  glBufferData(target, static_cast<GLsizeiptr>(values.size() * sizeof(Value)), values.data(),
               GL_STATIC_DRAW);
}

template <class Value>
GLuint bind_texture(GLenum unit, GLenum format, std::size_t width,
                    const std::vector<Value>& values) {
  const auto columns = static_cast<GLsizei>(format == GL_RGBA32F ? width / 4 : width);
  const auto rows = static_cast<GLsizei>(values.size() / width);
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexStorage2D(GL_TEXTURE_2D, 1, format, columns, rows);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, columns, rows,
                  format == GL_R32UI  ? GL_RED_INTEGER
                  : format == GL_R32F ? GL_RED
                                      : GL_RGBA,
                  format == GL_R32UI ? GL_UNSIGNED_INT : GL_FLOAT, values.data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  return texture;
}

void bind_tables(const Job& job) {
  if (job.options.tables == gltfmat::TableStorage::buffer) {
    bind_buffer(GL_SHADER_STORAGE_BUFFER, 0, gltfmat::shader_tables());
  } else {
    bind_texture(0, GL_R32UI, gltfmat::shader_table_width, gltfmat::shader_tables());
  }
}

void expect_no_error() {
  const GLenum error = glGetError();
  expect(error == GL_NO_ERROR, "OpenGL error " + std::to_string(error));
}

}  // namespace

std::vector<float> run_compute_shader(const Job& job, const std::string& glsl) {
  const Context context(EGL_OPENGL_API, 4, 5);
  use_program({{GL_COMPUTE_SHADER, glsl}});
  std::vector<float> results(job.cases * job.results_per_case, -1);
  bind_tables(job);
  bind_buffer(job.materials_are_uniform ? GL_UNIFORM_BUFFER : GL_SHADER_STORAGE_BUFFER, 1,
              job.materials);
  bind_buffer(GL_SHADER_STORAGE_BUFFER, 2, job.given);
  bind_buffer(GL_SHADER_STORAGE_BUFFER, 3, results);
  glDispatchCompute(static_cast<GLuint>((job.cases + 63) / 64), 1, 1);
  glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
  glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0,
                     static_cast<GLsizeiptr>(results.size() * sizeof(float)), results.data());
  expect_no_error();
  return results;
}

std::vector<float> run_fragment_shader(const Job& job, const std::string& essl) {
  const Context context(EGL_OPENGL_ES_API, 3, 0);
  const GLuint program = use_program({{GL_VERTEX_SHADER,
                                       "#version 300 es\n"
                                       "void main() { gl_Position = vec4(vec2(gl_VertexID & 1, "
                                       "gl_VertexID >> 1) * 4.0 - 1.0, 0, 1); }"},
                                      {GL_FRAGMENT_SHADER, essl}});
  const std::size_t row = (job.results_per_case + 3) / 4 * 4;
  const auto width = static_cast<GLsizei>(row / 4);
  std::vector<float> pixels(job.cases * row, -1);
  bind_tables(job);
  bind_texture(1, GL_R32F, job.given_per_case(), job.given);
  glUniform1i(glGetUniformLocation(program, "all_given"), 1);
  GLuint framebuffer = 0;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                         bind_texture(2, GL_RGBA32F, row, pixels), 0);

  const auto run = static_cast<GLsizei>(job.cases_per_material());
  GLint first = 0;
  for (const gltfmat::CompiledMaterial& material : job.materials) {
    bind_buffer(GL_UNIFORM_BUFFER, 0, std::vector{material});
    glViewport(0, first, width, run);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    first += run;
  }
  glReadPixels(0, 0, width, first, GL_RGBA, GL_FLOAT, pixels.data());
  expect_no_error();
  std::vector<float> results;
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    if (i % row < job.results_per_case) results.push_back(pixels[i]);
  }
  return results;
}

void compile_fragment_shader(const std::string& essl) {
  const Context context(EGL_OPENGL_ES_API, 3, 0);
  compiled(GL_FRAGMENT_SHADER, essl);
}
