// Kept for programs that include it.
#pragma once

#include "reader/value_reader.hpp"
