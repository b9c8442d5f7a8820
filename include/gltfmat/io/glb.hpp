// Kept for programs that include it.
#pragma once

#include "text/glb.hpp"
