# Shared by ./dev and the scripts in .ci. The caller sets $root to the project's folder.

jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
library_packages=(libglm-dev nlohmann-json3-dev libxsimd-dev)
example_packages=(libcli11-dev libstb-dev)
opengl_packages=(libepoxy-dev libegl-dev libegl1 libegl-mesa0 libgl1 libgles2 libgl1-mesa-dri)

# Installs those of these Debian packages that are missing. Without apt, or without the right to
# use it, it carries on: CMake then downloads the libraries.
need() {
  command -v apt-get >/dev/null || return 0
  local missing=() package as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  echo "Installing with apt: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null ||
    echo "That failed; carrying on without them."
}

# configure FOLDER OPTION...; $CMAKE_ARGS adds more options.
configure() {
  command -v "${CXX:-c++}" >/dev/null || need g++
  command -v cmake >/dev/null || need cmake
  command -v make >/dev/null || need make
  need "${library_packages[@]}"
  # shellcheck disable=SC2086 # CMAKE_ARGS is a list of words
  cmake -S "$root" -B "$1" --log-level=NOTICE -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:2}" ${CMAKE_ARGS:-}
}

# compile FOLDER [TARGET...]
compile() { cmake --build "$1" --config Release -j "$jobs" ${2:+--target} "${@:2}"; }
