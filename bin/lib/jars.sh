# Builds and checks the runnable jars. Sourced by bin/package, which sets $out, $work and $tools.

# The encoder's name for a platform | JavaFX's | the ending of its natives | their processor's code
PLATFORMS='
linux-x86_64|linux|so|3e00
windows-x86_64|win|dll|6486
macosx-x86_64|mac|dylib|07000001
macosx-arm64|mac-aarch64|dylib|0c000001
'

bytes_at() { od -An -v -j "$2" -N "$3" -t "${4:-x1}" "$1" | tr -d ' \n'; }

# Reads the header, because the two kinds of Mac have natives of the same names.
processor_of() {
  case $1 in
    *.dll) bytes_at "$1" $(($(bytes_at "$1" 60 4 u4) + 4)) 2 ;;
    *.dylib) bytes_at "$1" 4 4 ;;
    *) bytes_at "$1" 18 2 ;;
  esac
}

# check_natives JAR ENDING PROCESSOR: fails unless it holds this platform's natives and no others.
check_natives() {
  local folder=$ROOT/$work/natives natives native needed
  natives=$("$tools/jar" tf "$1" | tr -d '\r' | grep -E '\.(so(\.[0-9]+)*|dll|dylib|jnilib)$' || true)
  for needed in glass prism_sw jnijavacpp jniavcodec; do
    [[ $natives == *"$needed.$2"* ]] || { say "$1 lacks the native library $needed.$2."; exit 1; }
  done
  rm -rf "$folder"
  mkdir -p "$folder"
  (cd "$folder" && "$tools/jar" xf "$1" $natives)
  for native in $natives; do
    if [[ $native != *".$2"* || $(processor_of "$folder/$native") != "$3" ]]; then
      say "$1 holds $native, which is for another platform."
      exit 1
    fi
  done
}

# Arguments go to Maven. Without any, the jar is for this machine.
build_jar() {
  maven -q -Pjar -Dmaven.test.skip=true "$@" package >&2 </dev/null
  cp "$work/classes/hubbub/THIRD-PARTY.txt" "$out/"
}

build_every_jar() {
  local platform javafx ending processor
  while IFS='|' read -r platform javafx ending processor; do
    [[ -n $platform ]] || continue
    say "Building the jar for $platform..."
    build_jar "-Dnative.platform=$platform" "-Djavafx.platform=$javafx"
    check_natives "$ROOT/$work/hubbub-$platform.jar" "$ending" "$processor"
    mv "$work/hubbub-$platform.jar" "$out/"
    echo "$ROOT/$out/hubbub-$platform.jar"
  done <<<"$PLATFORMS"
}
