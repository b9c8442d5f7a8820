// Kept for programs that include it.
#pragma once

#include "reader/object_reader.hpp"
