# shellcheck shell=bash
# Starts a throwaway PostgreSQL on loopback, for the storage tests, and stops it when the run ends.
# A database that REBUS_TEST_POSTGRES already names is used instead.
# The fail-over tests start servers of their own, so PostgreSQL and PgBouncer are installed in any case.

as_database_owner() {
  # PostgreSQL refuses to run as root.
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

stop_postgres() {
  as_database_owner "$postgres_bin/pg_ctl" stop --pgdata "$postgres_folder/data" --mode immediate --silent || true
  rm -rf "$postgres_folder"
}

install_postgres() {
  # Debian puts pgbouncer here.
  export PATH="$PATH:/usr/sbin"
  if ! compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || ! command -v pgbouncer >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends postgresql pgbouncer
  fi
  postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
  export REBUS_TEST_POSTGRES_PROGRAMS=$postgres_bin
}

start_postgres() {
  postgres_folder=$(mktemp -d)

  local earlier=()
  eval "earlier=($(trap -p EXIT))"
  # shellcheck disable=SC2064 # The earlier trap's text is wanted now.
  trap "stop_postgres; ${earlier[2]-}" EXIT

  local password port
  password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  echo "$password" >"$postgres_folder/password"
  if [ "$(id -u)" = 0 ]; then chown -R postgres "$postgres_folder"; fi
  as_database_owner "$postgres_bin/initdb" --pgdata "$postgres_folder/data" --username rebus --no-sync \
    --auth scram-sha-256 --pwfile "$postgres_folder/password" --encoding UTF8 --locale C >/dev/null

  # Only binding a port shows that it is free.
  for port in $(shuf -i 20000-30000 -n 10); do
    if as_database_owner "$postgres_bin/pg_ctl" start --pgdata "$postgres_folder/data" --wait --silent \
      --log "$postgres_folder/log" --options "-h 127.0.0.1 -p $port -k ''"; then
      export REBUS_TEST_POSTGRES="jdbc:postgresql://127.0.0.1:$port/postgres?user=rebus&password=$password"
      return
    fi
  done
  cat "$postgres_folder/log" >&2
  return 1
}

install_postgres
if [ -z "${REBUS_TEST_POSTGRES-}" ]; then start_postgres; fi
