// Kept for programs that include it.
#pragma once

#include "writer/object_writer.hpp"
