# Finds and installs the system packages that Hubbub needs on Linux. Sourced by the scripts in bin/.

say() { printf '%s\n' "$*" >&2; }

# need | how it is found | Debian | Fedora | Arch
NEEDS='
fonts|lib:libfreetype.so.6|libfreetype6|freetype|freetype2
fonts|lib:libharfbuzz.so.0|libharfbuzz0b|harfbuzz|harfbuzz
fonts|command:fc-list|fontconfig|fontconfig|fontconfig
fonts|font|fonts-dejavu-core|dejavu-sans-fonts|ttf-dejavu
window|lib:libgtk-3.so.0|libgtk-3-0|gtk3|gtk3
window|lib:libXtst.so.6|libxtst6|libXtst|libxtst
window|lib:libXxf86vm.so.1|libxxf86vm1|libXxf86vm|libxxf86vm
display|command:Xvfb|xvfb|xorg-x11-server-Xvfb|xorg-server-xvfb
package|command:fakeroot|fakeroot|fakeroot|fakeroot
package|command:objcopy|binutils|binutils|binutils
'

has() { command -v "$1" >/dev/null 2>&1; }

is_present() {
  case $1 in
    lib:*) [[ $libraries == *"${1#lib:}"* ]] ;;
    command:*) has "${1#command:}" ;;
    font) has fc-list && [[ -n $(fc-list) ]] ;;
  esac
}

# Prints the packages that are missing for the needs given.
missing_packages() {
  [[ $(uname) == Linux ]] || return 0
  local libraries need probe debian fedora arch
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null || ls /lib* /usr/lib* /usr/lib/*-linux-* 2>/dev/null || true)
  while IFS='|' read -r need probe debian fedora arch; do
    if [[ -n $need && " $* " == *" $need "* ]] && ! is_present "$probe"; then
      if has dnf; then echo "$fedora"; elif has pacman; then echo "$arch"; else echo "$debian"; fi
    fi
  done <<<"$NEEDS"
}

install_packages() {
  local root=()
  [[ $(id -u) == 0 ]] || root=(sudo)
  say "Installing system packages: $*"
  if has dnf; then
    "${root[@]}" dnf install -y "$@"
  elif has pacman; then
    "${root[@]}" pacman -S --needed --noconfirm "$@"
  elif has apt-get; then
    "${root[@]}" apt-get update -qq || true
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
  else
    false
  fi >&2 || { say "They could not be installed. Install them with your package manager, then try again."; exit 1; }
}

# Installs what is missing, saying so.
provide() {
  local missing
  missing=$(missing_packages "$@" | xargs)
  [[ -z $missing ]] || install_packages $missing
}

# Asks first. HUBBUB_INSTALL=yes answers for a script, and HUBBUB_INSTALL=no goes on without.
offer() {
  local missing answer=${HUBBUB_INSTALL:-}
  missing=$(missing_packages "$@" | xargs)
  [[ -n $missing && $answer != no ]] || return 0
  say "Hubbub needs system packages that are missing: $missing"
  if [[ -z $answer && -t 0 ]]; then
    read -r -p "Install them now? [Y/n] " answer
    answer=${answer:-yes}
  fi
  if [[ $answer != [Yy]* ]]; then
    say "Install them yourself, or run this again with HUBBUB_INSTALL=yes."
    exit 1
  fi
  install_packages $missing
}

# Starts a virtual display of the given size, which ends with the calling script.
start_display() {
  [[ $(uname) == Linux ]] || return 0
  provide fonts window display
  local number
  number=$(mktemp)
  Xvfb -displayfd 3 -screen 0 "${1}x24" -nolisten tcp -noreset 3>"$number" >/dev/null 2>&1 &
  display_process=$!
  trap 'kill "$display_process" 2>/dev/null || true' EXIT
  until [[ -s $number ]]; do
    kill -0 "$display_process" 2>/dev/null || { say "The virtual display (Xvfb) did not start."; exit 1; }
    sleep 0.1
  done
  DISPLAY=:$(cat "$number")
  export DISPLAY
  unset WAYLAND_DISPLAY
  rm "$number"
}
