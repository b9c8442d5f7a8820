// Kept for programs that include it.
#pragma once

#include "lint/spelling.hpp"
