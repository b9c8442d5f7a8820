// Compiles the HLSL on standard input as a pixel shader, with warnings as errors. A Windows
// program, which needs dxcompiler.dll or d3dcompiler_47.dll beside it.
//
//   microsoft dxc|fxc
#include <d3dcompiler.h>
#include <windows.h>

#include <array>
#include <iostream>
#include <iterator>
#include <string>

// The start of two interfaces of dxcapi.h, which MinGW lacks.
struct DxcText {
  const void* data;
  SIZE_T size;
  UINT encoding;
};
struct DxcResult : IUnknown {
  virtual HRESULT WINAPI status(HRESULT* status) = 0;
  virtual HRESULT WINAPI object(ID3DBlob** object) = 0;
  virtual HRESULT WINAPI messages(ID3DBlob** messages) = 0;
};
struct DxcCompiler : IUnknown {
  virtual HRESULT WINAPI compile(const DxcText* text, LPCWSTR* arguments, UINT32 count,
                                 IUnknown* includes, REFIID id, DxcResult** result) = 0;
};

namespace {

template <class Function>
Function load(const char* library, const char* name) {
  const FARPROC address = GetProcAddress(LoadLibraryA(library), name);
  if (address == nullptr) {
    std::cerr << "Cannot load " << name << " from " << library << '\n';
    std::exit(1);
  }
  return reinterpret_cast<Function>(reinterpret_cast<void (*)()>(address));
}

HRESULT dxc(const std::string& text, ID3DBlob** messages) {
  const auto guid = [](const wchar_t* digits) {
    GUID id{};
    IIDFromString(digits, &id);
    return id;
  };
  using Create = HRESULT(WINAPI*)(REFCLSID, REFIID, DxcCompiler**);
  DxcCompiler* compiler = nullptr;
  HRESULT status = load<Create>("dxcompiler.dll", "DxcCreateInstance")(
      guid(L"{73e22d93-e6ce-47f3-b5bf-f0664f39c1b0}"),  // CLSID_DxcCompiler
      guid(L"{228b4687-5a6a-4730-900c-9702b2203f54}"),  // IDxcCompiler3
      &compiler);
  if (FAILED(status)) return status;

  const DxcText source{text.data(), text.size(), CP_UTF8};
  std::array<LPCWSTR, 3> arguments{L"-T", L"ps_6_0", L"-WX"};
  DxcResult* result = nullptr;
  status =
      compiler->compile(&source, arguments.data(), arguments.size(), nullptr,
                        guid(L"{cedb484a-d4e9-445a-b991-ca21ca157dc2}"),  // IDxcOperationResult
                        &result);
  if (FAILED(status)) return status;
  result->messages(messages);
  result->status(&status);
  return status;
}

HRESULT fxc(const std::string& text, ID3DBlob** messages) {
  ID3DBlob* object = nullptr;
  return load<pD3DCompile>("d3dcompiler_47.dll", "D3DCompile")(
      text.data(), text.size(), "input", nullptr, nullptr, "main", "ps_5_0",
      D3DCOMPILE_WARNINGS_ARE_ERRORS, 0, &object, messages);
}

}  // namespace

int main(int argc, char** argv) {
  const std::string name = argc == 2 ? argv[1] : "";
  if (name != "dxc" && name != "fxc") {
    std::cerr << "usage: microsoft dxc|fxc\n";
    return 2;
  }
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  ID3DBlob* messages = nullptr;
  const HRESULT status = (name == "dxc" ? dxc : fxc)(text, &messages);
  if (messages != nullptr)
    std::cerr << std::string_view(static_cast<const char*>(messages->GetBufferPointer()),
                                  messages->GetBufferSize());
  if (FAILED(status)) std::cerr << name << " failed with 0x" << std::hex << status << '\n';
  return FAILED(status) ? 1 : 0;
}
