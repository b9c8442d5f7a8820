// Kept for programs that include it.
#pragma once

#include "text/root_parser.hpp"
