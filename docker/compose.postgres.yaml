# PostgreSQL, a site that judges nothing itself, and any number of workers.
# Put DATABASE_PASSWORD=... with letters and digits into docker/.env, and then:
#   docker compose -f compose.postgres.yaml up --build --scale worker=3
x-database: &database
  JUDGE_DATABASE: Host=database;Database=judge;Username=judge;Password=${DATABASE_PASSWORD:?put it into docker/.env}
services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: judge
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?put it into docker/.env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, localhost, -U, judge]
      interval: 2s
      retries: 30
  site:
    extends: { file: compose.yaml, service: site }
    command: [serve, --urls, "http://*:5080", --trust-proxy, 172.16.0.0/12, --trust-proxy, 192.168.0.0/16, --slots, "0"]
    environment: *database
    depends_on:
      database: { condition: service_healthy }
  worker:
    extends: { file: common.yaml, service: judge }
    # One slot each, so that the number of workers is the number of cores that judge.
    command: [worker, --slots, "1"]
    environment: *database
    # The site builds the image for both.
    depends_on: [site]
volumes:
  data: { name: judge_data }
  database: { name: judge_database }
