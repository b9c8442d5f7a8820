// An option whose value is one of a few names.
#pragma once

#include <CLI/CLI.hpp>
#include <map>
#include <string>

template <class Value>
CLI::Option* add_choice(CLI::App& app, const char* name, Value& value,
                        const std::map<std::string, Value>& choices, const char* help) {
  const auto take = [&value, choices](const std::string& choice) { value = choices.at(choice); };
  return app.add_option_function<std::string>(name, take, help)->check(CLI::IsMember(choices));
}
