# A throw-away PostgreSQL cluster on loopback, with a password and a self-signed certificate. Source it as root.
# start_postgres starts it with a streaming standby, and exports the variables that the store tests read;
# stop_postgres removes both.

free_port() {
    perl -MIO::Socket::INET -e 'print IO::Socket::INET->new(LocalAddr => "127.0.0.1", Listen => 1)->sockport'
}

start_postgres() {
    local bin port standby_port password
    bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
    port=$(free_port)
    password=$(openssl rand -hex 12)
    cluster=$(mktemp -d /tmp/ranges-postgres.XXXXXX)
    as_postgres="env -C $cluster runuser -u postgres --"
    pg_ctl="$as_postgres $bin/pg_ctl --silent --wait --timeout=300 --pgdata=$cluster/data --log=$cluster/log"
    standby_ctl="$as_postgres $bin/pg_ctl --silent --wait --timeout=300 --pgdata=$cluster/standby --log=$cluster/standby.log"

    echo "$password" > "$cluster/password"
    openssl req -x509 -newkey rsa:2048 -nodes -days 7 -subj /CN=ranges-test -addext subjectAltName=IP:127.0.0.1 \
        -keyout "$cluster/server.key" -out "$cluster/server.crt" 2> /dev/null
    chown -R postgres "$cluster"
    $as_postgres "$bin/initdb" --pgdata="$cluster/data" --username=tester --pwfile="$cluster/password" \
        --auth=scram-sha-256 --encoding=UTF8 --locale=C.UTF-8 --no-sync > /dev/null
    cat >> "$cluster/data/postgresql.conf" <<CONF
listen_addresses = '127.0.0.1'
port = $port
unix_socket_directories = ''
ssl = on
ssl_cert_file = '$cluster/server.crt'
ssl_key_file = '$cluster/server.key'
wal_retrieve_retry_interval = 200ms
CONF
    $pg_ctl start

    # The slot keeps the log that the standby still needs, however far a test lets it fall behind.
    standby_port=$(free_port)
    PGPASSWORD=$password $as_postgres "$bin/pg_basebackup" --host=127.0.0.1 --port="$port" --username=tester \
        --pgdata="$cluster/standby" --write-recovery-conf --create-slot --slot=standby --checkpoint=fast --no-sync
    printf 'port = %s\nfsync = off\n' "$standby_port" >> "$cluster/standby/postgresql.conf"
    $standby_ctl start

    export RANGES_TEST_POSTGRES="postgresql://tester:$password@127.0.0.1:$port/postgres"
    export RANGES_TEST_POSTGRES_STANDBY="127.0.0.1:$standby_port"
    export RANGES_TEST_POSTGRES_CERTIFICATE="$cluster/server.crt"
    # An immediate stop is a crash as far as the data is concerned: the server recovers from its log.
    export RANGES_TEST_POSTGRES_RESTART="$pg_ctl --mode=immediate restart"
}

stop_postgres() {
    if [ -n "${cluster:-}" ]; then
        $standby_ctl --mode=immediate stop || true
        $pg_ctl --mode=immediate stop || true
        rm -rf "$cluster"
    fi
}
