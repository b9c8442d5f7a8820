// Kept for programs that include it.
#pragma once

#include "lint/material_rules.hpp"
