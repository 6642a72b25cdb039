# Builds the package, and installs it as any user would: see docs/package.md.
FROM node:22-trixie-slim AS build
WORKDIR /source
# npm 10 would run the install scripts that `allowScripts` turns off.
RUN npm install --global npm@11.19.1
COPY . .
RUN npm ci --no-audit --no-fund && npm pack --pack-destination /tmp
RUN npm install --global --prefix /opt/sotto --no-audit --no-fund /tmp/sotto-*.tgz

FROM node:22-trixie-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates espeak-ng ffmpeg hfst postgresql-17 \
  && pg_dropcluster 17 main \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node -m 700 /data
COPY --from=build /opt/sotto /opt/sotto
ENV PATH=/opt/sotto/bin:$PATH SOTTO_DATA=/data SOTTO_HOST=0.0.0.0
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", \
  "fetch(`http://127.0.0.1:${process.env.PORT ?? 3000}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["sotto"]
CMD ["serve"]
