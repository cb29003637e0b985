# The site and its workers in one container, with SQLite: docker compose up --build
services:
  site:
    extends: { file: common.yaml, service: judge }
    build: { context: .., dockerfile: docker/Dockerfile }
    # The port is open to this machine only, so whatever reaches it through Docker is its proxy.
    # Docker takes the addresses of its networks from these two ranges.
    command: [serve, --urls, "http://*:5080", --trust-proxy, 172.16.0.0/12, --trust-proxy, 192.168.0.0/16]
    ports: ["127.0.0.1:5080:5080"]
    volumes: ["data:/data"]
    healthcheck:
      test: [CMD, curl, -fsS, "http://localhost:5080/health"]
      start_period: 1m
volumes:
  data: { name: judge_data }
