// Kept for programs that include it.
#pragma once

#include "text/repair.hpp"
