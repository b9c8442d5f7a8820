// What all of our programs do alike: they lose no file, and never report a failure as success.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace program {

// Exit statuses.
inline constexpr int done = 0;
inline constexpr int failed = 1;
inline constexpr int wrong_usage = 2;

/// Runs a program. An exception, a lack of memory or a failed write to standard output becomes a
/// message and the status `failed`.
int guarded(int (*run)(int, char**), int argc, char** argv);

// To name the standard streams among the inputs and outputs. An output named "-" is standard output
// too.
inline constexpr const char* standard_input = "/dev/stdin";
inline constexpr const char* standard_output = "/dev/stdout";

/// Throws if an output cannot be written, or if it is an input or another output, under any name.
/// Call it before the work, so that a mistyped path costs no time.
void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs);

/// Throws unless all of it is written, and then leaves any older file as it was.
void write_file(const std::string& path, std::string_view bytes);

/// Writes a file that the user asked for, and says so.
void deliver(const std::string& path, std::string_view bytes);

}  // namespace program
