# Two servers and a worker behind a proxy with TLS: see docs/package.md.
x-sotto: &sotto
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 30s
  volumes: ['data:/data']
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-stores: &stores
  DATABASE_URL: postgresql://sotto:${POSTGRES_PASSWORD:?Set it to letters and digits}@postgres/sotto
  REDIS_URL: redis://redis:6379

x-server: &server
  <<: *sotto
  environment:
    <<: *stores
    SOTTO_URL: https://${SOTTO_DOMAIN:?Set it to the name that people will use}
    SOTTO_PROXIES: '1'
    SOTTO_JOBS: '0'

services:
  server-1: *server
  server-2: *server

  worker:
    <<: *sotto
    command: [worker]
    environment: *stores
    # The image's check asks a server's port.
    healthcheck: { disable: true }

  postgres:
    image: postgres:17
    restart: unless-stopped
    # A failed statement is logged without its values, which may be names.
    command: -c log_error_verbosity=terse -c log_min_error_statement=panic
    environment:
      POSTGRES_USER: sotto
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=sotto]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    # It only passes messages on, so it stores nothing.
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ['80:80', '443:443']
    environment:
      SOTTO_DOMAIN: ${SOTTO_DOMAIN}
    volumes: ['./Caddyfile:/etc/caddy/Caddyfile:ro', 'certificates:/data']
    depends_on: [server-1, server-2]

volumes:
  data:
  postgres:
  certificates:
