# shellcheck shell=sh
# What bin/railsched and a checkout's ./railsched have in common. Call prepare, then launch.
#
# Exit code 1 means "proved: no schedule", but it is also what a shell or a JVM gives for its own
# failures. So the program is told to add 100 to its codes, and any other ending becomes 4.

# prepare ARGUMENT...: finds Java, and makes it read arguments and file names in the user's script.
prepare() {
  wants_json=
  previous=
  for argument; do
    case "$previous=$argument" in
      --format=[Jj][Ss][Oo][Nn] | *=--format=[Jj][Ss][Oo][Nn]) wants_json=yes ;;
    esac
    previous=$argument
  done
  trap stopped HUP INT TERM

  # In the C locale, or one that is not installed, Java garbles all that is not ASCII.
  case $(locale charmap 2>&1) in
    '' | ANSI* | *ASCII* | *' '*) export LC_ALL=C.UTF-8 ;;
  esac
  export LANGUAGE=C
  find_java
}

# give_up EXIT_CODE DIAGNOSTIC_CODE MESSAGE
give_up() {
  trap '' PIPE
  printf 'error: %s\n' "$3" >&2
  if [ -n "$wants_json" ]; then
    message=$(printf %s "$3" | tr -d '\000-\037' | sed 's/[\\"]/\\&/g')
    printf '{"formatVersion": 1, "status": "unknown", "complete": false, '
    [ "$1" != 3 ] || printf '"region": [], "schedules": [], '
    printf '"diagnostics": [{"severity": "error", "code": "%s", "message": "%s", "file": "", "line": 0, "column": 0}]}\n' \
      "$2" "$message"
  fi
  exit "$1"
}

stopped() {
  give_up 3 stopped 'Stopped before there was an answer.'
}

find_java() {
  advice='Railsched needs Java 17 or later, in JAVA_HOME or on the PATH.'
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || give_up 4 java-missing "JAVA_HOME is $JAVA_HOME, which has no bin/java. $advice"
  else
    java=$(command -v java) || give_up 4 java-missing "Java was not found. $advice"
  fi
  java_binary=$(readlink -f "$java" 2>/dev/null) || java_binary=$java

  # Reading the version from a file saves starting a JVM.
  java_release=
  if [ -r "${java_binary%/bin/java}/release" ]; then
    while IFS='="' read -r key _ value _; do
      [ "$key" != JAVA_VERSION ] || java_release=$value
    done <"${java_binary%/bin/java}/release"
  fi
  [ -n "$java_release" ] || java_release=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p' | head -n 1)
  java_major=${java_release%%[!0-9]*}
  [ -n "$java_major" ] || give_up 4 java-missing "$java does not start. $advice"
  [ "$java_major" -ge 17 ] || give_up 4 java-too-old "$java is version $java_release. $advice"

  # Standard output is for results alone.
  java_options='-XX:-UsePerfData -Xshare:auto -Xlog:disable -Dfile.encoding=UTF-8
    -XX:+DisplayVMOutputToStderr -XX:+SuppressFatalErrorMessage'
  size_heap
  case "${RAILSCHED_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) ;; # Java refuses a second collector.
    *) java_options="$java_options -XX:+UseSerialGC" ;;
  esac
  # Most runs end before the optimising compiler would repay its work, so it starts later.
  java_options="$java_options -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
    -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
  [ "$java_major" -lt 23 ] || java_options="$java_options --sun-misc-unsafe-memory-access=allow"
}

# size_heap: chooses the heap, in megabytes, within the address space that ulimit -v allows.
size_heap() {
  heap=2048
  # shellcheck disable=SC3045 # dash, bash, ksh and BusyBox all have -v
  address_space=$(ulimit -v 2>/dev/null)
  case $address_space in
    '' | *[!0-9]*) ;;
    *)
      # All that is reserved counts, used or not, so Java and malloc are told to reserve less.
      export MALLOC_ARENA_MAX=2
      largest=$((address_space / 1024 - 1300))
      java_options="$java_options -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=128m
        -Drailsched.largestHeap=$largest"
      [ "$largest" -ge "$heap" ] || heap=$largest
      ;;
  esac
  case "${RAILSCHED_OPTS-} ${_JAVA_OPTIONS-}" in
    *-Xmx* | *MaxHeapSize*) return ;; # Java refuses to start with more than the user's maximum.
  esac
  [ "$heap" -ge 64 ] || give_up 3 out-of-memory \
    "Railsched needs 1400 MB of address space, and 'ulimit -v' allows $((address_space / 1024)) MB."
  # A heap grows only by full collections, and its pages cost nothing until they are used.
  # All of the young generation is used at once, so that starts small.
  java_options="$java_options -Xmx${heap}m -Xms$((heap < 384 ? heap : 384))m -XX:NewSize=32m"
}

# name_archive LIB CACHE: the class-data archive for exactly these jars and this Java.
name_archive() {
  key=$({
    echo "$java_release"
    ls -lLi "$java_binary" "$1/railsched.jar"
    cksum "$1"/*railsched*.jar
  } 2>/dev/null | cksum)
  archive=$2/classes-${key%% *}.jsa
}

# make_archive LIB CACHE [nice]: a failure costs only start-up time, so it is silent, and is tried
# again a day later.
make_archive() (
  umask 077
  mkdir -p "$2" && [ -w "$2" ] && owned "$2" || exit
  find "$2" -maxdepth 1 -name 'classes-*.jsa*' \( -name '*.work' -mtime +0 -o -mtime +30 \) -exec rm -rf {} +
  work=$archive.work
  mkdir "$work" || exit
  # shellcheck disable=SC2086 # a list of options
  ${3-} "$java" $java_options -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/list" \
    -cp "$1/railsched.jar" org.railsched.cli.ClassArchiveTraining "$work" &&
    ${3-} "$java" $java_options -Xshare:dump "-XX:SharedClassListFile=$work/list" \
      "-XX:SharedArchiveFile=$work/archive" -cp "$1/railsched.jar" &&
    mv -f "$work/archive" "$archive" &&
    rm -rf "$work"
) </dev/null >/dev/null 2>&1

# An archive is code, so only the user's own is run.
owned() {
  # shellcheck disable=SC3067 # dash, bash, ksh and BusyBox all have -O
  [ -O "$1" ]
}

# launch LIB CACHE ARGUMENT...: runs the program and exits. CACHE may be empty.
launch() {
  lib=$1
  cache=$2
  shift 2
  command=${1-}
  set -- -jar "$lib/railsched.jar" "$@"
  archive_missing=
  if [ -n "$cache" ]; then
    name_archive "$lib" "$cache"
    if owned "$archive"; then
      set -- "-XX:SharedArchiveFile=$archive" "$@"
    else
      archive_missing=yes
    fi
  fi
  case $command in
    check | expand | format | generate | verify)
      # Without a search, even the largest model is read before the optimising compiler pays.
      java_options="$java_options -XX:TieredStopAtLevel=1"
      ;;
    solve)
      # Nor does it pay for the reader here, where a limit of one node makes it give up at once.
      java_options="$java_options -XX:CompileCommand=quiet
        -XX:CompileCommand=MaxNodeLimit,org/railsched/dsl/*.*,1
        -XX:CompileCommand=MaxNodeLimit,org/eclipse/emf/*.*,1"
      ;;
  esac
  if [ -t 2 ] && [ "${TERM-dumb}" != dumb ]; then
    size=$(stty size <&2 2>/dev/null)
    java_options="$java_options -Drailsched.columns=${size#* }"
  fi
  set -f
  # shellcheck disable=SC2086 # lists of options
  set -- $java_options ${RAILSCHED_OPTS-} "$@"
  set +f

  [ "$command" != lsp ] || exec "$java" "$@"
  supervise "$java" "-Drailsched.launcher=$$" "$@"
  case $status in
    10[0-4]) ;;
    129 | 130 | 143) stopped ;;
    137) give_up 4 crashed 'Java was killed, perhaps for want of memory. There is no answer.' ;;
    *) give_up 4 crashed "Java failed with exit code $status. There is no answer." ;;
  esac
  if [ -n "$archive_missing" ]; then
    # In the background, and holding none of our pipes, so that nobody waits for it.
    (
      exec </dev/null >/dev/null 2>&1
      make_archive "$lib" "$cache" nice
    ) &
  fi
  exit $((status - 100))
}

# supervise COMMAND...: runs it with our input, passes on requests to stop, and sets status.
supervise() {
  { command exec 8<&0; } 2>/dev/null || exec 8</dev/null
  child=
  status=
  signalled=
  # A background command ignores INT, so it is sent TERM, which the program takes in the same way.
  trap 'signalled=yes; kill -TERM $child 2>/dev/null' HUP INT TERM
  "$@" <&8 8<&- &
  child=$!
  exec 8<&-
  [ -z "$signalled" ] || kill -TERM "$child"
  while :; do
    signalled=
    wait "$child" 2>/dev/null
    ending=$?
    # A signal ends the wait too; 127 says that an earlier wait already had the child's own ending.
    [ "$ending" = 127 ] && [ -n "$status" ] || status=$ending
    if [ -z "$signalled" ] || [ "$ending" -le 128 ]; then break; fi
  done
}
