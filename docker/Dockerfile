# Built from the root of the repository: docker build -f docker/Dockerfile .
FROM ubuntu:24.04 AS runtime
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
        aspnetcore-runtime-10.0 ca-certificates curl liberfa1 libicu74 libproj25 libsqlite3-0 tzdata \
    && rm -rf /var/lib/apt/lists/*

FROM runtime AS build
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends dotnet-sdk-10.0
WORKDIR /source
COPY . .
RUN dotnet publish src/AstroLedger --configuration Release --output /opt/astroledger --disable-build-servers

FROM runtime
COPY --from=build /opt/astroledger /opt/astroledger
RUN useradd --system --create-home astroledger \
    && ln -s /opt/astroledger/AstroLedger /usr/local/bin/astroledger
USER astroledger
WORKDIR /home/astroledger
# A volume that is mounted here takes this folder's owner and mode.
RUN mkdir --mode=700 key
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "--output", "/dev/null", "http://127.0.0.1:8080/health"]
ENTRYPOINT ["astroledger"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
