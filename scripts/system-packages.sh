# shellcheck shell=bash
# Installs Debian packages. Sourced by the launcher, tests/run and .ci/run.

# Takes pairs of a file, or a command on PATH, and the package that brings it.
# Installs the packages whose file is absent, and says so on standard error.
install_missing() {
  local missing=() as_root=()
  while (($#)); do
    [[ -e $1 ]] || command -v "$1" >/dev/null || missing+=("$2")
    shift 2
  done
  ((${#missing[@]})) || return 0

  echo "Installing system packages: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-apt-get}" >/dev/null; then
    echo "That needs apt-get, and root or sudo. Ask an administrator to install them." >&2
    return 1
  fi
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One broken third-party source fails the update, though the install may well work.
  "${apt[@]}" update </dev/null >&2 || true
  "${apt[@]}" install --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Without these, Judge cannot be built or make containers. gcc also links the supervisor.
install_essentials() {
  install_missing \
    /usr/bin/bwrap bubblewrap \
    "/usr/lib/$HOSTTYPE-linux-gnu/libseccomp.so.2" libseccomp2 \
    /usr/bin/gcc gcc \
    /usr/include/stdio.h libc6-dev \
    node nodejs \
    npm npm
}

install_languages() {
  install_missing \
    /usr/bin/g++ g++ \
    /usr/include/boost/graph libboost-graph-dev \
    /usr/bin/javac default-jdk-headless \
    /usr/bin/python3 python3 \
    /usr/bin/pypy3 pypy3 \
    /usr/share/zoneinfo/Europe tzdata
}

install_test_packages() {
  install_languages
  install_missing \
    chromium chromium \
    /usr/lib/postgresql postgresql \
    /usr/sbin/nginx nginx-light \
    /bin/kill procps \
    /usr/bin/rustc rustc \
    /usr/bin/go golang-go \
    /usr/bin/ghc ghc \
    /usr/lib/python3/dist-packages/numpy python3-numpy \
    /usr/lib/python3/dist-packages/pytest python3-pytest \
    /usr/lib/python3/dist-packages/aiosmtpd python3-aiosmtpd \
    /usr/bin/php php-cli \
    /etc/php/*/mods-available/dom.ini php-xml \
    /etc/php/*/mods-available/mbstring.ini php-mbstring \
    /usr/share/simplesamlphp simplesamlphp \
    /usr/share/java/junit-platform-launcher.jar junit5 \
    /usr/include/doctest doctest-dev
}
