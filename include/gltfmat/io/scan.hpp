// Kept for programs that include it.
#pragma once

#include "text/json_parser.hpp"
