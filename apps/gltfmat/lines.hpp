// Input that has one JSON object on each line.
#pragma once

#include <gltfmat/io/read.hpp>
#include <iostream>
#include <stdexcept>

namespace lines {

/// Calls `take(text, where)` for each line that is not blank, for as long as output can be written.
template <class Take>
void for_each_line(std::istream& input, const Take& take) {
  std::string text;
  for (std::size_t number = 1; std::cout && std::getline(input, text); ++number) {
    if (text.find_first_not_of(" \t\r") != std::string::npos)
      take(text, "line " + std::to_string(number) + ": ");
  }
  if (input.bad()) throw std::runtime_error("Cannot read all of the input");
}

/// Of nlohmann/json's message, it leaves out the start, which would always say "line 1".
inline nlohmann::json parse_object(const std::string& text) {
  if (text.find('\0') != std::string::npos)
    throw std::invalid_argument("the text has zero bytes; save it as UTF-8, not UTF-16");
  try {
    nlohmann::json line = nlohmann::json::parse(text);
    if (!line.is_object()) throw std::invalid_argument("a line must be a JSON object");
    return line;
  } catch (const nlohmann::json::parse_error& error) {
    const std::string what = error.what();
    throw std::invalid_argument("a line must be one whole JSON object; at column " +
                                std::to_string(error.byte) + what.substr(what.find(": ")));
  } catch (const nlohmann::json::out_of_range& /*error*/) {
    throw std::invalid_argument("a number is too large for a double");
  }
}

inline const nlohmann::json& required(const nlohmann::json& line, const std::string& key) {
  if (!line.contains(key)) throw std::invalid_argument("\"" + key + "\" is missing");
  return line[key];
}

/// Says on standard error what is wrong with a line, and gives that message.
inline std::string complain(const std::string& where, const std::exception& error) {
  std::string message = where + gltfmat::printable(std::string(error.what()).substr(0, 300));
  std::cerr << message << '\n';
  return message;
}

}  // namespace lines
