// Kept for programs that include it.
#pragma once

#include "text/prune.hpp"
