# shellcheck shell=bash
# A new PostgreSQL from the machine's own programs, for Keycloak or the SQL baseline. Its user is bench.

# PostgreSQL refuses to run as root.
as_database_owner() {
  if ((EUID == 0)); then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

# postgres_start PORT
postgres_start() {
  local folder=$RUN/postgres log=$RUN/postgres.log
  PG_BIN=${PG_BIN:-$(pg_config --bindir 2>/dev/null || true)}
  [[ -x $PG_BIN/initdb ]] || die "This run needs PostgreSQL's server programs. Install them, or set PG_BIN to their folder."
  as_database_owner test -x "$RUN" ||
    die "As root, PostgreSQL runs as the user postgres, who cannot reach $WORK. Choose another folder with --work."
  postgres_port=$1 postgres_password=$(secret)
  mkdir -m 700 "$folder"
  echo "$postgres_password" >"$folder/password"
  if ((EUID == 0)); then chown -R postgres "$folder"; fi
  {
    as_database_owner "$PG_BIN/initdb" -D "$folder/data" -U bench -A scram-sha-256 --pwfile="$folder/password" -E UTF8 --locale=C.UTF-8 &&
      as_database_owner "$PG_BIN/pg_ctl" -D "$folder/data" -w start -o "-p $1 -c listen_addresses=127.0.0.1 \
        -c unix_socket_directories='' -c fsync=on -c synchronous_commit=on -c shared_buffers=256MB -c max_wal_size=2GB -c max_connections=150"
  } </dev/null >"$log" 2>&1 || die "PostgreSQL did not start. See $log."
}

# postgres_client PROGRAM [OPTIONS]
postgres_client() {
  PGPASSWORD=$postgres_password "$PG_BIN/$1" "${@:2}" "host=127.0.0.1 hostaddr=127.0.0.1 port=$postgres_port user=bench dbname=postgres"
}

postgres_stop() {
  if [[ -f $RUN/postgres/data/postmaster.pid ]]; then
    as_database_owner "$PG_BIN/pg_ctl" -D "$RUN/postgres/data" -m fast -s -w stop || true
  fi
}
