// Makes a compute pipeline of the WGSL on standard input, with wgpu-native. So naga parses it,
// validates it, settles its overrides and writes SPIR-V.
#include <webgpu.h>

#include <cstdlib>
#include <iostream>
#include <iterator>
#include <string>

namespace {

[[noreturn]] void fail(const char* what, WGPUStringView why) {
  std::cerr << what << ": " << std::string_view(why.data, why.length) << '\n';
  std::_Exit(1);
}

/// wgpu-native calls back before a request returns.
WGPUDevice any_device() {
  const auto keep = [](auto /*status*/, auto found, WGPUStringView why, void* out, void*) {
    if (found == nullptr) fail("No device; set VK_ICD_FILENAMES to a Vulkan driver", why);
    *static_cast<decltype(found)*>(out) = found;
  };
  constexpr WGPUCallbackMode mode = WGPUCallbackMode_AllowSpontaneous;
  WGPUAdapter adapter = nullptr;
  wgpuInstanceRequestAdapter(wgpuCreateInstance(nullptr), nullptr,
                             {nullptr, mode, keep, static_cast<void*>(&adapter), nullptr});

  WGPUDevice device = nullptr;
  WGPUDeviceDescriptor descriptor{};  // NOLINT(bugprone-invalid-enum-default-initialization)
  descriptor.uncapturedErrorCallbackInfo.callback = [](auto, auto, WGPUStringView why, auto, auto) {
    fail("wgpu refuses the shader", why);
  };
  wgpuAdapterRequestDevice(adapter, &descriptor,
                           {nullptr, mode, keep, static_cast<void*>(&device), nullptr});
  return device;
}

}  // namespace

int main() {
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  WGPUDevice device = any_device();
  const WGPUShaderSourceWGSL source{{nullptr, WGPUSType_ShaderSourceWGSL},
                                    {text.data(), text.size()}};
  WGPUShaderModuleDescriptor module{};
  module.nextInChain = &source.chain;
  WGPUComputePipelineDescriptor pipeline{};
  pipeline.compute.module = wgpuDeviceCreateShaderModule(device, &module);
  pipeline.compute.entryPoint = {"main", WGPU_STRLEN};
  return wgpuDeviceCreateComputePipeline(device, &pipeline) == nullptr ? 1 : 0;
}
