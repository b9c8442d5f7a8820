// The command line of a tool that measures: a quick run by default, and the manual's with --long.
#pragma once

#include <stdexcept>
#include <string>

inline bool wants_long_run(int argc, char** argv) {
  if (argc > 2 || (argc == 2 && argv[1] != std::string("--long")))
    throw std::invalid_argument("The only option is --long");
  return argc == 2;
}
