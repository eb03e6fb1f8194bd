# AstroLedger beside a PostgreSQL server. See docs/running.md.
name: astroledger

services:
  astroledger:
    build:
      context: .
      dockerfile: docker/Dockerfile
    command:
      - serve
      - --urls
      - http://0.0.0.0:8080
      # A proxy on the host reaches the container from the gateway of the network below, and not from loopback.
      - --proxy
      - &subnet ${ASTROLEDGER_SUBNET:-172.29.80.0/24}
      # A proxy on another machine.
      - --proxy
      - ${ASTROLEDGER_PROXY:-127.0.0.1}
    environment:
      ASTROLEDGER_DATABASE: Host=database;Database=astroledger;Username=astroledger;GSS Encryption Mode=Disable
      # Kept out of the connection string, where some characters would need quoting.
      PGPASSWORD: &password ${ASTROLEDGER_DATABASE_PASSWORD:?choose a password for the database, see docs/running.md}
      ASTROLEDGER_SIGNING_KEY: /home/astroledger/key/signing-key.pem
      # See docs/notices.md. With no mail server, no mail is sent.
      ASTROLEDGER_PUBLIC_URL: ${ASTROLEDGER_PUBLIC_URL:-http://127.0.0.1:8080}
      ASTROLEDGER_SMTP: ${ASTROLEDGER_SMTP:-}
      ASTROLEDGER_SMTP_PASSWORD: ${ASTROLEDGER_SMTP_PASSWORD:-}
      ASTROLEDGER_MAIL_FROM: ${ASTROLEDGER_MAIL_FROM:-}
      ASTROLEDGER_IERS_SOURCE: ${ASTROLEDGER_IERS_SOURCE:-}
      ASTROLEDGER_OIDC_ISSUER: ${ASTROLEDGER_OIDC_ISSUER:-}
      ASTROLEDGER_OIDC_CLIENT_ID: ${ASTROLEDGER_OIDC_CLIENT_ID:-}
      ASTROLEDGER_OIDC_CLIENT_SECRET: ${ASTROLEDGER_OIDC_CLIENT_SECRET:-}
      ASTROLEDGER_OIDC_ROLE_CLAIM: ${ASTROLEDGER_OIDC_ROLE_CLAIM:-}
      ASTROLEDGER_OIDC_ROLES: ${ASTROLEDGER_OIDC_ROLES:-}
      ASTROLEDGER_OIDC_SCOPES: ${ASTROLEDGER_OIDC_SCOPES:-}
      ASTROLEDGER_OIDC_TRUST_DAYS: ${ASTROLEDGER_OIDC_TRUST_DAYS:-}
    volumes:
      # All nodes sign with one key, which the database's container cannot read.
      - key:/home/astroledger/key
    deploy:
      replicas: ${ASTROLEDGER_NODES:-1}
    ports:
      # For several nodes, give a range such as 8080-8082: each takes one port of it.
      # Plain HTTP. Open it to a network only behind a TLS proxy, or where the network is trusted.
      - ${ASTROLEDGER_ADDRESS:-127.0.0.1}:${ASTROLEDGER_PORT:-8080}:8080
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_DB: astroledger
      POSTGRES_USER: astroledger
      POSTGRES_PASSWORD: *password
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --data-checksums
    # A node keeps up to 32 connections.
    command: [postgres, -c, max_connections=300]
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256mb
    healthcheck:
      # Over TCP, because the temporary server of the first start listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=astroledger]
      interval: 5s
      retries: 24
    restart: unless-stopped

  # For trying notices: it takes all mail at smtp://mailpit:1025, and passes none on.
  mailpit:
    image: axllent/mailpit:v1.30
    profiles: [mail]
    ports:
      - 127.0.0.1:${ASTROLEDGER_MAILPIT_PORT:-8025}:8025
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: *subnet

volumes:
  database:
  key:
