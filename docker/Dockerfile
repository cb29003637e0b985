# From the root of the repository: docker build -f docker/Dockerfile -t judge .
ARG BASE_IMAGE=debian:12-slim
# Any image with the .NET 10 SDK in /usr/share/dotnet, such as Microsoft's.
ARG SDK_IMAGE=downloaded-sdk

FROM ${BASE_IMAGE} AS downloaded-sdk
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates curl \
  && curl -fsSL -o /tmp/install https://dot.net/v1/dotnet-install.sh \
  && bash /tmp/install --channel 10.0 --install-dir /usr/share/dotnet

FROM ${SDK_IMAGE} AS sdk

# The SDK stays in the final image, because it holds the compiler for C# submissions.
FROM ${BASE_IMAGE} AS base
RUN apt-get update \
  && apt-get install -y --no-install-recommends \
    bubblewrap ca-certificates curl g++ libicu72 libseccomp2 tzdata \
  && rm -rf /var/lib/apt/lists/*
COPY --from=sdk /usr/share/dotnet /usr/share/dotnet
RUN ln -s /usr/share/dotnet/dotnet /usr/bin/dotnet
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

FROM base AS build
RUN apt-get update && apt-get install -y --no-install-recommends nodejs npm
WORKDIR /source
COPY . .
RUN dotnet publish src/Cli -p:Precompile=true --output /opt/judge --disable-build-servers

FROM base
RUN apt-get update \
  && apt-get install -y --no-install-recommends \
    default-jdk-headless libboost-graph-dev pypy3 python3 \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 10001 --home-dir /data judge \
  && install -d -o judge -g judge -m 700 /data \
  && chmod 700 /root \
  && ln -s /opt/judge/Judge.Cli /usr/local/bin/judge
COPY --from=build /opt/judge /opt/judge
USER 10001:10001
ENV HOME=/data JUDGE_DATA=/data
VOLUME /data
EXPOSE 5080
ENTRYPOINT ["judge"]
CMD ["serve", "--urls", "http://*:5080"]
