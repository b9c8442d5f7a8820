// Makes gltfmat take the branches that are there for MSVC and other compilers. All that it depends
// on is included first, since that must still know its compiler.
#pragma once

#include <bits/stdc++.h>

#include <glm/glm.hpp>
#include <nlohmann/json.hpp>
#include <xsimd/xsimd.hpp>

#undef __GNUC__
#undef __clang__
#undef __OPTIMIZE__
#undef __SSE__
#undef __SSE2__
#undef LC_ALL_MASK

// MSVC gives the standard in _MSVC_LANG, and by default 199711L for __cplusplus.
#pragma GCC system_header  // or it is an error to define __cplusplus
#if __cplusplus > 201703L
#define _MSVC_LANG 202002L
#else
#define _MSVC_LANG 201703L
#endif
#undef __cplusplus
#define __cplusplus 199711L
