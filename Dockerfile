FROM node:20-bookworm-slim AS build
WORKDIR /glassbox
# Set-up has a layer of its own, so that an edit to the source does not repeat it.
COPY package.json package-lock.json .npmrc ./
COPY scripts scripts
RUN node scripts/setup.mjs
COPY . .
RUN --mount=type=cache,target=/root/.cache/glassbox npm run build
RUN find dist/site -type f -exec gzip --best --keep {} +

FROM debian:12-slim
RUN apt-get update \
 && apt-get install --yes --no-install-recommends nginx \
 && rm -rf /var/lib/apt/lists/* \
 && install -d -o www-data /srv/glassbox/run
COPY deploy/nginx.conf /srv/glassbox/
COPY --from=build /glassbox/dist/site /srv/glassbox/site
USER www-data
EXPOSE 8080
STOPSIGNAL SIGQUIT
CMD ["/usr/sbin/nginx", "-p", "/srv/glassbox", "-e", "stderr", "-c", "nginx.conf"]
