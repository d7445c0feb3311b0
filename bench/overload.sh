# shellcheck shell=bash disable=SC2034,SC2154
# Offers far more sign-ins, and far more token requests, than the server can take. Then measures it again.

measure_overload() {
  local rate p50 p99 capacity flood_pid
  ulimit -n 16384
  . "$BENCH/cases/sign-in.sh"
  gatebook_prepare
  ((warmup == 0)) || { passwords warm-up "$warmup"; tokens warm-up "$warmup"; }
  : >"$RUN/overload.md"

  tokens 'Tokens, before'
  passwords 'Sign-ins, before'
  capacity=${rate%.*}
  # Up to 260 connections wait for a hash. With this pause, the other 1,000 would ask over ten times as often as the server can hash,
  # if their refusals took no time.
  flood 1260 $((60000 / capacity))
  end_flood 'Sign-ins, flooded'
  flood 1260 $((60000 / capacity)) 20
  sleep 5
  tokens 'Tokens beside that flood'
  kill -0 "$flood_pid" 2>/dev/null || die "The flood ended before the token requests did."
  end_flood 'Sign-ins, over the whole of that flood'
  sleep 5
  passwords 'Sign-ins, afterwards'

  . "$BENCH/cases/client-credentials.sh"
  flood 8000 0
  end_flood 'Tokens on 8,000 connections'
  sleep 5
  tokens 'Tokens, afterwards'
  gatebook_verify_ledger
  ! grep -E 'ERROR|OutOfMemory' "$RUN/gatebook.log" || die "Gatebook has logged a fault."
}

tokens() { usual client-credentials "$@"; }
passwords() { usual sign-in "$@"; }

# usual CASE LABEL [SECONDS]
usual() {
  . "$BENCH/cases/$1.sh"
  load "$1" gatebook "${3:-$seconds}" "$2"
  printf '| %s | %.0f | 0 | %.0f |\n' "$2" "$rate" "$p99" >>"$RUN/overload.md"
}

# flood CONNECTIONS PAUSE [MORE SECONDS]: with the request of the case that was last read.
flood() {
  local url authorization body expect stored values
  gatebook_request
  AUTHORIZATION=$authorization BODY=$body PAUSE=$2 \
    wrk -t1 -c"$1" -d"$((seconds + ${3:-0}))s" --timeout 60s -s "$BENCH/overload.lua" "$url" >"$RUN/flood.log" &
  flood_pid=$!
  pids+=($!)
}

end_flood() {
  local served shed slow wrong
  wait "$flood_pid" || die "wrk failed. See $RUN/flood.log."
  unset 'pids[-1]'
  read -r served shed slow wrong < <(sed -n 's/^RESULT //p' "$RUN/flood.log")
  ((wrong == 0)) || die "$1: $wrong requests got neither a 200 nor a 503 with Retry-After."
  ((served > 0 && shed > 0)) || die "$1: $served a second were served and $shed refused, so this was no overload that is survived."
  echo "| $1 | $served | $shed | $slow |" | tee -a "$RUN/overload.md" >&2
}

report_overload() {
  heading "$CONNECTIONS connections outside the floods"
  printf '| | Served a second | 503 a second | p99, ms |\n| --- | ---: | ---: | ---: |\n'
  cat "$RUN/overload.md"
}
