#!/bin/sh
# Graphviz, which is sent each graph as a line of DOT. docs/layouts.md describes the protocol:
#
#   sh graphviz.sh version|serve|input|script ENGINE [KEY=VALUE...]
#
# Options are the graph's attributes (rankdir=LR), or those of all nodes or edges (node.margin=0, edge.minlen=2).
set -eu
mode=$1
engine=$2
shift 2
for option; do
  shift
  case $option in
    node.*) set -- "$@" "-N${option#node.}" ;;
    edge.*) set -- "$@" "-E${option#edge.}" ;;
    *) set -- "$@" "-G$option" ;;
  esac
done
set -- dot "-K$engine" -Tdot "$@"

case $mode in
  version)
    if ! command -v dot >/dev/null; then
      echo "Graphviz is not installed; install it with: apt install graphviz" >&2
      exit 64
    fi
    # For an engine that it lacks, Graphviz lists those that it has.
    echo 'graph {}' | dot "-K$engine" >/dev/null
    dot -V 2>&1 | sed 's/.*version \([^ ]*\).*/Graphviz \1/'
    command -v dot
    ;;
  serve)
    # Graphviz carries state from one graph to the next, which would keep a failure from repeating. So each graph
    # gets a process of its own. A graph has several lines only if a name has.
    graph=
    while IFS= read -r line; do
      graph="$graph$line
"
      case $line in *'}' | *'} ') ;; *) continue ;; esac
      answer=$(printf %s "$graph" | "$@")
      printf '%s\n' "$answer"
      graph=
    done
    ;;
  input) cat ;;
  script)
    for word; do printf "'%s' " "$(printf %s "$word" | sed "s/'/'\\\\''/g")"; done
    # Each line is indented, so that none can be taken for the end.
    echo "<<'END'"
    sed 's/^/ /'
    echo END
    ;;
esac
