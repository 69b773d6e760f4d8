# Builds the checkout at $ROOT when its sources are newer. Sourced by the scripts in bin/.

source "$ROOT/bin/lib/system.sh"

JAVA=${JAVA_HOME:+$JAVA_HOME/bin/}java
case $(uname) in
  MINGW* | MSYS* | CYGWIN*) SEPARATOR=';' TARGET=$(cygpath -m "$ROOT/target") ;;
  *) SEPARATOR=':' TARGET=$ROOT/target ;;
esac

need_java() { has "$JAVA" || { say "Hubbub needs a JDK, version 17 or later."; exit 1; }; }

maven() {
  need_java
  has mvn || { say "Building Hubbub needs Maven (mvn)."; exit 1; }
  (cd "$ROOT" && mvn -B -ntp -Dstyle.color=never "$@")
}

is_stale() {
  local stamp=$1
  shift
  [[ ! -f $stamp || -n $(cd "$ROOT" && find pom.xml resources networks packaging/licences "$@" -newer "$stamp" 2>/dev/null | head -n 1) ]]
}

# build SCOPE GOAL SOURCES: sets CLASS_PATH. Two commands started together build once.
build() {
  local stamp=$ROOT/target/$1.classpath
  if is_stale "$stamp" "$3"; then
    mkdir -p "$ROOT/target"
    (
      if has flock; then flock 9; fi
      if is_stale "$stamp" "$3"; then
        say "Building Hubbub (the first time, Maven also downloads its libraries)..."
        maven -q "$2" dependency:build-classpath "-DincludeScope=$1" "-Dmdep.outputFile=$TARGET/$1.new" >&2 </dev/null ||
          { say "The build failed."; exit 1; }
        mv "$ROOT/target/$1.new" "$stamp"
        touch "$stamp"
      fi
    ) 9>"$ROOT/target/build.lock" || exit 1
  fi
  CLASS_PATH=$TARGET/classes$SEPARATOR$(cat "$stamp")
}

build_product() { build runtime compile src/main; }

build_benchmarks() {
  build test test-compile src
  CLASS_PATH=$TARGET/test-classes$SEPARATOR$CLASS_PATH
}
