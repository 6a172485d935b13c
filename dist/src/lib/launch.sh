# shellcheck shell=sh
# Starts the compiler's jar. The launchers of a checkout and of the package both read this, after
# setting `root` (which holds games/), `scripts` (which holds this file) and `jar`.
: "${root:?}" "${scripts:?}" "${jar:?}"

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Outside a UTF-8 locale, Java cannot name a file that has other than ASCII letters.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C.UTF-8) ;;
  *) [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8 ;;
esac

fail() {
  echo "krkalc: $1" >&2
  exit 2
}

java=$(command -v "$java") || fail "Java was not found; install a JDK, version 17 or later"

# A class-data-sharing archive halves the start-up time. Its classes are those of a first and a
# second run, of a play, and of a client of the server. An empty archive stands for a JVM that makes
# none.
record_archive() (
  scratch=$(mktemp -d "$archive.XXXXXX") || exit 0
  trap 'rm -rf "$scratch"' EXIT
  sample=$root/games/meadow/Meadow.kcp
  record() {
    list=$scratch/$1.list
    shift
    CXX=$scripts/pretend-compiler.sh KRKALC_CACHE=$scratch \
      "$java" "@$scripts/jvm.options" -XX:DumpLoadedClassList="$list" "$@" || true
  }
  record first -jar "$jar" run "$sample" -o "$scratch/sample"
  record second -jar "$jar" run "$sample" -o "$scratch/sample"
  # This one ends by itself, since there is no such world to load.
  record play -jar "$jar" play "$sample" -o "$scratch/play" --no-open --load "$scratch/none"
  # This server leaves as soon as its folder is gone.
  sockets=$(mktemp -d) || exit 0
  trap 'rm -rf "$scratch" "$sockets"' EXIT
  export XDG_RUNTIME_DIR="$sockets" KRKALC_SERVER=on
  record served -Dkrkalc.inherited= -jar "$jar" run "$sample" -o "$scratch/sample"
  rm -rf "$sockets"
  sed 's/ id: .*//' "$scratch"/*.list | awk '!seen[$0]++' >"$scratch/classes"
  "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" \
    -XX:SharedArchiveFile="$scratch/archive" -cp "$jar" || { rm -f "$scratch/archive"; : >"$scratch/archive"; }
  find "${archive%/*}" -maxdepth 1 -name 'startup-*.jsa' ! -newer "$jar" -exec rm -f {} +
  mv -f "$scratch/archive" "$archive"
)

# launch FOLDER ARGUMENT... keeps its archives in FOLDER, one for each jar and JVM.
launch() {
  # shellcheck disable=SC2012 # Only a checksum of the listing is used.
  key=$(ls -lLi "$jar" "$java" | cksum)
  archive=$1/startup-${key%% *}.jsa
  if [ ! -f "$archive" ] && mkdir -p "$1" 2>/dev/null; then
    record_archive >/dev/null 2>&1 </dev/null || true
  fi
  shift
  set -- -jar "$jar" "$@"
  if [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" -Dkrkalc.archive="$archive" "$@"
  fi
  # A server works only for callers that would have made the same files, within the same limits.
  # shellcheck disable=SC3045 # Every shell has ulimit -a, although older standards do not.
  set -- -Dkrkalc.inherited="$(umask; ulimit -a)${JAVA_TOOL_OPTIONS:-}" "$@"
  if [ -t 2 ]; then terminal=true; else terminal=false; fi
  exec "$java" "@$scripts/jvm.options" -Dkrkalc.terminal=$terminal "$@"
}
